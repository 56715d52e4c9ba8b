import { defineError } from './error.js';

export const unknownForge = defineError('forge-unknown', 2, (host: string | undefined) =>
  host
    ? {
        message: `It is not clear which forge runs on ${host}.`,
        hint: 'Set "forge.kind" to "github", "gitlab" or "gitea" (which is also for Forgejo).',
      }
    : {
        message: 'There is no forge to ask: no remote has a web or SSH address.',
        hint: 'Add one with: git remote add origin ADDRESS',
      },
);

export const unsupportedByForge = defineError('forge-unsupported', 2, (message: string, hint: string) => ({
  message,
  hint,
}));

export const noToken = defineError('forge-no-token', 2, (host: string, variable: string, elsewhere?: string) => ({
  message: `There is no token for ${host}.${elsewhere ? ` ${elsewhere} belongs to another host, and is not sent.` : ''}`,
  hint: `Set ${variable} to a token of that host.`,
}));

export const malformedToken = defineError('forge-bad-token', 2, (variable: string) => ({
  message: `${variable} holds a space, a line break or another character that no token has.`,
  hint: 'Set it to the token alone.',
}));

export const forgeDenied = defineError('forge-denied', 1, (host: string, answer: string, hint: string) => ({
  message: `${host} refused access: ${answer}`,
  hint,
}));

export const forgeNotFound = defineError('forge-not-found', 1, (host: string, project: string, variable: string) => ({
  message: `${host} does not show the project ${project}.`,
  hint: `Check the remote's address and "forge.apiUrl". A private project needs a token in ${variable} that may see it.`,
}));

export const forgeRateLimited = defineError('forge-rate-limit', 1, (host: string, seconds: number) => ({
  message: `The rate limit of ${host} is used up.`,
  hint: `Run this again in ${seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : 'a minute or two'}.`,
}));

export const forgeUnavailable = defineError('forge-unavailable', 1, (host: string, cause: string) => ({
  message: `${host} could not be asked: ${cause}`,
  hint: 'Check the network and the forge, then run this again.',
}));

export const forgeRejected = defineError('forge-rejected', 1, (host: string, answer: string) => ({
  message: `${host} rejected the request: ${answer}`,
  hint: 'Fix what the forge names, then run this again.',
}));

export const forgeRedirected = defineError('forge-redirect', 1, (host: string, target: string) => ({
  message: `${host} redirects to ${target}, which is not followed: a token goes to its own host only.`,
  hint: `If the project has moved there, change the remote's address or "forge.apiUrl".`,
}));

export const badForgeReply = defineError('forge-bad-reply', 1, (host: string, fault: string) => ({
  message: `The reply of ${host} ${fault}.`,
  hint: 'Check "forge.kind" and "forge.apiUrl", and that no proxy or sign-in page answers in place of the API.',
}));

export const draftPublished = defineError('forge-draft-published', 1, (url: string) => ({
  message: 'The forge has made the draft public, and cannot make it a draft again.',
  hint: `Delete the release, and run this again: ${url}`,
}));
