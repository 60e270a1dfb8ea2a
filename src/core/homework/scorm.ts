import { strToU8, zipSync } from 'fflate';
import { escapeXml } from '#core/picture/markup';
import { writeAssignment, type Assignment } from './assignment';

function manifestOf({ title, seed }: Assignment): string {
  const name = escapeXml(title || 'Fewest Bends');
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="fewest-bends-${seed}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="assignment" identifierref="page" isvisible="true"><title>${name}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 package. `page` is the build's one-file assignment page, which gets the assignment in its head. */
export function scormPackage(assignment: Assignment, page: string): Uint8Array<ArrayBuffer> {
  const meta = `<meta name="assignment" content="${escapeXml(writeAssignment(assignment))}">`;
  return zipSync({
    'imsmanifest.xml': strToU8(manifestOf(assignment)),
    'index.html': strToU8(page.replace('<title>', () => `${meta}<title>`)),
  }) as Uint8Array<ArrayBuffer>;
}
