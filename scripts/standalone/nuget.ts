import { join } from 'node:path';
import { type Entries, writeZip } from './archive.js';
import type { Product } from './product.js';

export interface NuGetPackage {
  readonly id: string;
  /** Further elements of the manifest's metadata. */
  readonly metadata: string;
  readonly files: Entries;
}

const OPEN_PACKAGING = 'http://schemas.openxmlformats.org/package/2006';

export function writeNuGetPackage(folder: string, product: Product, { id, metadata, files }: NuGetPackage): void {
  const manifest = `${id}.nuspec`;
  const entries: Entries = {
    [manifest]: xml(`<package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
  <metadata>
    <id>${id}</id>
    <version>${product.version}</version>
    <authors>tagwright</authors>
    <license type="expression">${product.license}</license>
    <licenseUrl>https://licenses.nuget.org/${product.license}</licenseUrl>
    <description><![CDATA[${product.description}]]></description>
    ${metadata}
  </metadata>
</package>`),
    '_rels/.rels': xml(`<Relationships xmlns="${OPEN_PACKAGING}/relationships">
  <Relationship Type="http://schemas.microsoft.com/packaging/2010/07/manifest" Target="/${manifest}" Id="manifest" />
</Relationships>`),
    ...product.notices,
    ...files,
  };
  const types = contentTypes(Object.keys(entries));
  writeZip(join(folder, `${id}.${product.version}.nupkg`), { ...entries, '[Content_Types].xml': types });
}

export function xml(root: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${root}\n`;
}

/** The format wants a type for every file. */
function contentTypes(paths: readonly string[]): string {
  const rows = paths.map((path) => {
    const type = path.endsWith('.rels') ? 'vnd.openxmlformats-package.relationships+xml' : 'octet';
    return `  <Override PartName="/${path}" ContentType="application/${type}" />\n`;
  });
  return xml(`<Types xmlns="${OPEN_PACKAGING}/content-types">\n${rows.join('')}</Types>`);
}
