export const STABLE_VERSION = /^(0|[1-9]\d{0,14})(\.(0|[1-9]\d{0,14})){2}$/;
export const CHANNEL = /^[\d-]*[a-zA-Z][\da-zA-Z-]*$/;
