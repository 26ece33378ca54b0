// The site as a SCORM 1.2 package. Only here does the tour get the script that looks for a course's API.
import { bundle } from "./bundle.ts";

export type Files = Map<string, Buffer>;

const launchFile = "tour.html";

/** It would nearly double the upload, and a course has no use for it. */
const offlineFile = "andersonlab-offline.html";

function manifest(paths: string[], launchData: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="andersonlab" version="1.0"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>Anderson Lab</title>
      <item identifier="tour" identifierref="site">
        <title>A tour of Anderson acceleration</title>
        <!-- To set homework, put for example homework=crawl,mix,stall in this element. -->
        <adlcp:datafromlms>${launchData}</adlcp:datafromlms>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="site" type="webcontent" adlcp:scormtype="sco" href="${launchFile}">
${paths.map((path) => `      <file href="${path}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}

/** The launch data that sets a list of challenges, such as "crawl,mix". */
function homeworkData(list: string, tour: string): string {
  const known = [...tour.matchAll(/data-challenge="(\w+)"/g)].map(([, name]) => name);
  const names = list.split(/[\s,]+/).filter(Boolean);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`HOMEWORK: “${unknown}” is not one of ${known.join(", ")}`);
  return names.length > 0 ? `homework=${names.join()}` : "";
}

export async function scormPackage(site: Files, homework: string): Promise<Files> {
  const script = `<script>${await bundle("web/src/scorm/main.ts")}</script>`;
  const files: Files = new Map();
  for (const [path, content] of site) {
    if (path === offlineFile) continue;
    if (path.endsWith(".html")) {
      const page = String(content).replace(new RegExp(`<a href="${offlineFile}".*?</a>`), "");
      // Inline, it runs before the tour's own deferred script, and so can choose where the tour opens.
      files.set(path, Buffer.from(path === launchFile ? page.replace("</body>", (end) => script + end) : page));
    } else files.set(path, content);
  }
  const launchData = homeworkData(homework, String(site.get(launchFile)));
  return new Map([["imsmanifest.xml", Buffer.from(manifest([...files.keys()], launchData))], ...files]);
}
