/** 1: a check failed or an action was refused. 2: wrong usage or configuration. 130: cancelled. */
type ExitStatus = 1 | 2 | 130;
interface Explanation {
    /** The cause. */
    readonly message: string;
    /** The remedy. */
    readonly hint: string;
}
/** A failure that the user can fix. Its `code` never changes between releases. */
declare class TagwrightError extends Error {
    readonly name = "TagwrightError";
    readonly code: string;
    readonly hint: string;
    readonly status: ExitStatus;
    constructor(code: string, status: ExitStatus, { message, hint }: Explanation);
}

declare const BUMPS: readonly ["none", "patch", "minor", "major"];

type Bump = (typeof BUMPS)[number];

type BumpSource = 'break' | 'marker' | 'type' | 'revert' | 'pattern' | 'branch' | 'label' | 'changeset' | 'default';

interface Adjustment {
    readonly rule: 'initial' | 'below-one' | 'as' | 'release-as' | 'workflow' | 'dependency' | 'fixed' | 'pre-release' | 'line' | 'shipped' | 'build';
    readonly text: string;
}

/** A decision as `next --json` prints it, and as the library returns it. */
interface NextVersion {
    /** The version of the base, or null before the first release. */
    readonly current: string | null;
    /** Null when no release is due, as is `tag`. A package that is not tagged has neither `tag` nor `base`. */
    readonly next: string | null;
    readonly bump: Bump;
    readonly tag: string | null;
    readonly base: {
        readonly tag: string;
        readonly commit: string;
    } | null;
    readonly branch: string | null;
    readonly channel: string | null;
    /** The commits that bump, highest first. */
    readonly reasons: readonly Reason[];
    /** What moved the version besides commits. */
    readonly adjustments: readonly Adjustment[];
}
interface Reason {
    readonly commit: string;
    readonly subject: string;
    readonly bump: Bump;
    readonly source: BumpSource;
}

/** What a user may choose about the next version. Each is the flag of the same name. */
interface VersionChoices {
    /** The pre-release channel, in place of the branch's. */
    readonly pre?: string;
    /** `major`, `minor`, `patch` or a version, in place of what the commits call for. */
    readonly as?: string;
    /** One package of a monorepo. */
    readonly package?: string;
    /** The branch's name, in place of the one that is checked out or that the CI system names. */
    readonly branch?: string;
}

/** A plan as `release --json` prints it, and as the library returns it. */
interface ReleasePlan {
    /** One for each package that is due a tag. Empty when there is nothing to release. */
    readonly releases: readonly PlannedVersion[];
    /** The packages with `"tag": false` that get a version, if any do. */
    readonly untagged?: readonly Omit<PlannedVersion, 'tag'>[];
    /** The files that the release writes or deletes, from the repository's root. */
    readonly files: readonly string[];
    /** The release commit's message, or null where there is only a tag. */
    readonly message: string | null;
    readonly warnings: readonly string[];
}
interface PlannedVersion {
    /** Null where the repository has one version. */
    readonly package: string | null;
    /** The version of the base, or null for a first release. */
    readonly current: string | null;
    readonly next: string;
    readonly bump: Bump;
    readonly tag: string;
    /** In Markdown. */
    readonly notes: string;
}

/** It has the keys of commitlint's report, and a few more. */
interface ProblemReport {
    /** The rule's name. */
    readonly name: string;
    /** 1 for a warning, 2 for an error. */
    readonly level: 1 | 2;
    readonly valid: false;
    readonly message: string;
    /** Both from 1, where the problem has a place. */
    readonly line?: number;
    readonly column?: number;
    /** That line as it should probably be. */
    readonly suggestion?: string;
}
interface MessageReport {
    readonly valid: boolean;
    /** The commit's hash, where a range was checked. */
    readonly commit?: string;
    /** The message that was judged. */
    readonly input: string;
    readonly errors: readonly ProblemReport[];
    readonly warnings: readonly ProblemReport[];
}

type LintResult = Pick<MessageReport, 'valid' | 'errors' | 'warnings'>;
/** Judges one message by the rules in force in `cwd`, which is by default the current folder. */
declare function lintMessage(message: string, { cwd }?: {
    readonly cwd?: string;
}): Promise<LintResult>;

interface NextOptions extends Omit<VersionChoices, 'as'> {
    /** Any folder of the repository. By default, the current one. */
    readonly cwd?: string;
}
/** What `tagwright next --json` prints. In a monorepo, name the `package`. */
declare function nextVersion({ cwd, pre, branch, package: name }?: NextOptions): Promise<NextVersion>;

interface ParsedMessage {
    /** The first line. */
    readonly header: string;
    /** In lower case. Null where the message is not a Conventional Commit, as is `scope`. */
    readonly type: string | null;
    readonly scope: string | null;
    /** What follows `type(scope): `, or else the whole title. */
    readonly subject: string;
    readonly body: string;
    readonly footers: readonly {
        readonly token: string;
        readonly value: string;
    }[];
    /** The text of each declared break. */
    readonly breaks: readonly string[];
    /** The level of its `+semver:` marker. */
    readonly marker: Bump | null;
}
/** Reads a commit message as Git stores it. It never throws. */
declare function parseMessage(message: string): ParsedMessage;

/** What a user may choose about a release. Each is the flag of the same name. */
interface ReleaseChoices extends VersionChoices {
    /** Release on a branch that is not a release branch. */
    readonly anyBranch?: boolean;
    /** Start a changelog where there is none. */
    readonly changelog?: boolean;
    readonly sign?: boolean;
    /** Write no file, and make no commit. */
    readonly tagOnly?: boolean;
    /** False writes and commits, on any branch, and leaves the tags to a release after the merge. */
    readonly tag?: boolean;
    readonly signoff?: boolean;
    /** False skips the pre-commit and commit-msg hooks. */
    readonly verify?: boolean;
}

interface ReleaseOptions extends ReleaseChoices {
    /** Any folder of the repository. By default, the current one. */
    readonly cwd?: string;
}
/** Checks that a release may be made, and says what it would do. Nothing is written. */
declare function planRelease({ cwd, ...choices }?: ReleaseOptions): Promise<ReleasePlan>;
/** Makes the release that `planRelease` planned, locally, whole or not at all. An aborted `signal` takes it back. */
declare function applyRelease(plan: ReleasePlan, { signal }?: {
    readonly signal?: AbortSignal;
}): Promise<{
    readonly commit: string | null;
}>;

export { type Bump, type LintResult, type NextOptions, type NextVersion, type ParsedMessage, type ReleaseOptions, type ReleasePlan, TagwrightError, applyRelease, lintMessage, nextVersion, parseMessage, planRelease };
