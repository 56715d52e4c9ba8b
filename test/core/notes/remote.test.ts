import { expect, test } from 'vitest';
import { parseRemote } from '../../../src/core/notes/remote.js';

test.each([
  ['https://github.com/shop/cart.git', 'github', 'https://github.com/shop/cart'],
  ['git@github.com:shop/cart.git', 'github', 'https://github.com/shop/cart'],
  ['git@github.com-work:shop/cart', 'github', 'https://github.com/shop/cart'],
  ['ssh://git@ssh.github.com:443/shop/cart.git/', 'github', 'https://github.com/shop/cart'],
  ['git+https://GitHub.com/shop/cart', 'github', 'https://github.com/shop/cart'],
  ['git://github.example.com/shop/cart', 'github', 'https://github.example.com/shop/cart'],
  ['ssh://git@gitlab.example.com:2222/a/b/cart.git', 'gitlab', 'https://gitlab.example.com/a/b/cart'],
  ['http://gitea.example.com:3000/shop/cart.git', 'gitea', 'http://gitea.example.com:3000/shop/cart'],
  ['git@codeberg.org:shop/cart.git', 'gitea', 'https://codeberg.org/shop/cart'],
  ['git@bitbucket.org:shop/cart.git', 'bitbucket', 'https://bitbucket.org/shop/cart'],
  ['https://bitbucket.example.com/scm/sh/c.git', 'bitbucket', 'https://bitbucket.example.com/projects/SH/repos/c'],
  ['ssh://git@bitbucket.example.com:7999/~me/c.git', 'bitbucket', 'https://bitbucket.example.com/users/me/repos/c'],
  ['git@ssh.dev.azure.com:v3/org/My%20Shop/cart', 'azure', 'https://dev.azure.com/org/My%20Shop/_git/cart'],
  ['org@vs-ssh.visualstudio.com:v3/org/shop/cart', 'azure', 'https://dev.azure.com/org/shop/_git/cart'],
  ['https://tfs.example.com/main/shop/_git/cart', 'azure', 'https://tfs.example.com/main/shop/_git/cart'],
  ['git@git.example.com:shop/cart.git', undefined, 'https://git.example.com/shop/cart'],
])('%s is a %s repository at %s', (address, kind, url) => {
  expect(parseRemote(address)).toMatchObject({ kind, url });
});

test('the setting names the kind that the address does not tell', () => {
  expect(parseRemote('https://git.example.com:8443/a/b/cart.git', 'gitlab')).toEqual({
    kind: 'gitlab',
    origin: 'https://git.example.com:8443',
    host: 'git.example.com:8443',
    path: 'a/b/cart',
    url: 'https://git.example.com:8443/a/b/cart',
  });
});

test.each(['/srv/cart.git', '../cart', 'C:\\work\\cart', 'C:/work/cart', 'file:///srv/cart.git', './a:b', ''])(
  'the folder "%s" is not on the web',
  (address) => expect(parseRemote(address)).toBeUndefined(),
);

test.each([
  'https://s3cret@github.com/shop/cart.git',
  'https://ci:s3cret@github.com/shop/cart.git',
  'https://me@example.com:s3cret@github.com/shop/cart.git',
  'https://s3cret/more@github.com/shop/cart.git',
  'https://ci:1/s3cret@github.com/shop/cart.git',
  'https://github.com/shop/cart.git?token=s3cret',
  's3cret@github.com:shop/cart.git',
])('no part of %s keeps the token', (address) => {
  expect(JSON.stringify(parseRemote(address) ?? {})).not.toContain('s3cret');
});
