export interface Platform {
  /** Node's words for the system and the processor. */
  readonly name: string;
  /** The end of the name of Bun's package, and of its build target. */
  readonly bun: string;
  /** A wheel's platform tag, which names the oldest system that Bun runs on. */
  readonly wheel: string;
  /** .NET's runtime identifier. */
  readonly rid: string;
}

export const PLATFORMS: readonly Platform[] = [
  { name: 'linux-x64', bun: 'linux-x64', wheel: 'manylinux_2_17_x86_64', rid: 'linux-x64' },
  { name: 'linux-arm64', bun: 'linux-aarch64', wheel: 'manylinux_2_17_aarch64', rid: 'linux-arm64' },
  { name: 'darwin-x64', bun: 'darwin-x64', wheel: 'macosx_13_0_x86_64', rid: 'osx-x64' },
  { name: 'darwin-arm64', bun: 'darwin-aarch64', wheel: 'macosx_13_0_arm64', rid: 'osx-arm64' },
  { name: 'win32-x64', bun: 'windows-x64', wheel: 'win_amd64', rid: 'win-x64' },
  { name: 'win32-arm64', bun: 'windows-aarch64', wheel: 'win_arm64', rid: 'win-arm64' },
];

export function platformNamed(name = `${process.platform}-${process.arch}`): Platform {
  const platform = PLATFORMS.find((each) => each.name === name);
  if (!platform) throw new Error(`There is no build for ${name}, only for ${PLATFORMS.map((each) => each.name)}.`);
  return platform;
}

export function programName({ name }: Platform, program = 'tagwright'): string {
  return name.startsWith('win32') ? `${program}.exe` : program;
}
