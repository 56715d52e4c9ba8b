// The words that settings are made of. Messages and flags use them too, and must not load the schema for them.
export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;
export const STABLE_VERSION = /^(0|[1-9]\d{0,14})(\.(0|[1-9]\d{0,14})){2}$/;
export const CHANNEL = /^[\d-]*[a-zA-Z][\da-zA-Z-]*$/;
