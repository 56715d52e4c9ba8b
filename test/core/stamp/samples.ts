/** A version in each spelling. */
export interface Spelt {
  semver: string;
  python: string;
  core: string;
}

/** Manifests as functions of their version. Each `1.2.3` that is written out belongs to something else, and stays. */
export const SAMPLES: Record<string, (version: Spelt) => string> = {
  'package.json': ({ semver }) => `{
  "description": "Café 🚀, \\"version\\": \\"1.2.3\\"",
  "scripts": { "version": "1.2.3" },
  "name": "shop",
  "version": "${semver}",
  "dependencies": { "left": "1.2.3" },
  "devDependencies": { "shop": "^1.2.3" }
}
`,
  'deno.jsonc': ({ semver }) => `{
  // "version": "1.2.3", café
  "name": "@shop/core",
  "version" /* ours */ : "${semver}",
  "imports": { "@std/path": "jsr:@std/path@1.2.3", },
}
`,
  'lerna.json': ({ semver }) => `{ "lerna": "1.2.3", "packages": ["café/*"], "version": "${semver}" }\n`,
  'mix.exs': ({ semver }) => `defmodule Shop.MixProject do
  # Café 🚀, version: "1.2.3"
  @version "${semver}"
  def project, do: [app: :shop, version: @version, deps: [{:left, "1.2.3"}]]
end
`,
  'jsr.json': ({ semver }) => `{"name":"@shop/core","version":"${semver}","exports":"./mod.ts"}\n`,
  'composer.json': ({ semver }) => `{
  "name": "shop/core",
  "require": { "psr/log": "1.2.3" },
  "version": "v${semver}"
}
`,
  'pyproject.toml': ({ python }) => `# Café 🚀
[tool.other]
version = "1.2.3"

[project]
name = "shop"
description = """
version = "1.2.3"
"""
version = '${python}'  # not 1.2.3
dependencies = ["left==1.2.3"]
`,
  'setup.cfg': ({ python }) => `[other]
version = 1.2.3

[metadata]
name = shop
# version = 1.2.3, café
version = ${python}
`,
  'setup.py': ({ python }) => `"""Café: setup(version="1.2.3")."""
from setuptools import setup

setup(
  name="shop",
  options=dict(version="1.2.3"),
  # version="1.2.3",
  description="see :) or #1",
  version="${python}",
)
`,
  'Cargo.toml': ({ semver }) => `[dependencies.left]
version = "1.2.3" # café 🚀

[package]
name = "shop"
rust-version = "1.2.3"
version = "${semver}"
`,
  'pom.xml': ({ semver }) => `<?xml version="1.0"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" note='a > b'>
  <name>Café 🚀 &amp; &oslash;</name>
  <parent><groupId>org.other</groupId><artifactId>base</artifactId><version>1.2.3</version></parent>
  <!-- <version>1.2.3</version> -->
  <artifactId>shop</artifactId>
  <version>
    ${semver} <!-- ours -->
  </version>
  <dependencies>
    <dependency><groupId>org.other</groupId><artifactId>left</artifactId><version>1.2.3</version></dependency>
  </dependencies>
</project>
`,
  'gradle.properties': ({ semver }) => `# version=1.2.3, café
kotlin.version=1.2.3
version = ${semver}
`,
  'build.gradle.kts': ({ semver }) => `plugins {
  id("left") version "1.2.3"
}
version = "${semver}"
`,
  'Shop.csproj': ({ semver, core }) => `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <Title>Café 🚀</Title>
    <Version>${semver}</Version>
    <AssemblyVersion>0.9.0.0</AssemblyVersion>
    <FileVersion>${core}.0</FileVersion>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Left"><Version>1.2.3</Version></PackageReference>
  </ItemGroup>
</Project>
`,
  'Directory.Build.props': ({ semver }) =>
    `<Project>\n  <PropertyGroup><Version><![CDATA[${semver}]]></Version></PropertyGroup>\n</Project>\n`,
  'AssemblyInfo.cs': ({ semver, core }) => `// [assembly: AssemblyVersion("1.2.3.0")] café
[assembly: AssemblyDescription("https://example.com/*")]
[assembly: AssemblyVersion("${core}.0")]
/* [assembly: AssemblyFileVersion("1.2.3")] */
[assembly: System.Reflection.AssemblyFileVersionAttribute( "${core}" )]
[assembly: AssemblyInformationalVersion("${semver}")]
`,
  'AssemblyInfo.vb': ({ core }) =>
    `' <Assembly: AssemblyVersion("1.2.3.0")>\n<Assembly: AssemblyVersion("${core}.0")>\n`,
  'Chart.yaml': ({ semver }) => `apiVersion: v2 # café 🚀
dependencies:
- name: left
  version: 1.2.3
version: ${semver} # ours
appVersion: "${semver}"
`,
  VERSION: ({ semver }) => `${semver}\n`,
};
