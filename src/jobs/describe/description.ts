import type { Build } from '../../core/version/formats/named.js';
import type { Variables } from '../../core/version/formats/template.js';
import type { Package } from '../../core/version/package.js';

export interface DescribeOptions {
  /** One package of a monorepo. */
  readonly package?: string;
  /** The branch's name, in place of the one that is checked out or that the CI system names. */
  readonly branch?: string;
  readonly warn?: (warning: string) => void;
}

/** The version of HEAD for one package. */
export interface Description extends Build {
  readonly package: Package;
  /** This asks Git for the uncommitted changes, which takes a while in a large work tree. */
  readonly variables: () => Variables;
  readonly explain: () => string;
}
