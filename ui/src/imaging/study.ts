import { fetchJson } from "../api/http";

type Row = Record<string, { Value?: (string | number)[] } | undefined>;

export interface Picture {
  /** Below it lie `rendered` and `thumbnail`. */
  path: string;
  file: string;
}

export interface Series {
  uid: string;
  number: string;
  modality: string;
  description: string;
  pictures: Picture[];
}

const tags = {
  instance: "00080018",
  modality: "00080060",
  description: "0008103E",
  series: "0020000E",
  seriesNumber: "00200011",
  frames: "00280008",
  rows: "00280010",
};

const PAGE = 5000;

const read = (row: Row, tag: string) => String(row[tag]?.Value?.[0] ?? "");

/** A partner site's word goes into addresses of this one, where it must lead nowhere else. */
const asUID = (text: string) => (/^\d[\d.]*$/.test(text) ? text : "0");

async function search(path: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (let page: Row[] | undefined; !page || page.length === PAGE; rows.push(...page)) {
    page = await fetchJson<Row[]>(`${path}?limit=${PAGE}&offset=${rows.length}`);
  }
  return rows;
}

function picturesOf(root: string, studyUID: string, row: Row): Picture[] {
  const [seriesUID, objectUID] = [asUID(read(row, tags.series)), asUID(read(row, tags.instance))];
  const instance = `${root}/studies/${studyUID}/series/${seriesUID}/instances/${objectUID}`;
  const query = { requestType: "WADO", studyUID, seriesUID, objectUID, contentType: "application/dicom" };
  const file = `${root}/wado?${new URLSearchParams(query)}`;
  const length = read(row, tags.rows) ? Number(read(row, tags.frames)) || 1 : 0;
  return Array.from({ length }, (_, frame) => ({ path: `${instance}/frames/${frame + 1}`, file }));
}

/** The gateway gives series and instances in the order of their numbers. */
export async function loadStudy(uid: string, partner: string | null | undefined): Promise<Series[]> {
  const root = partner ? `/partners/${partner}/dicomweb` : "/dicomweb";
  const study = `${root}/studies/${asUID(uid)}`;
  const [series, instances] = await Promise.all([search(`${study}/series`), search(`${study}/instances`)]);
  return series.map((row) => ({
    uid: read(row, tags.series),
    number: read(row, tags.seriesNumber),
    modality: read(row, tags.modality),
    description: read(row, tags.description),
    pictures: instances
      .filter((instance) => read(instance, tags.series) === read(row, tags.series))
      .flatMap((instance) => picturesOf(root, asUID(uid), instance)),
  }));
}
