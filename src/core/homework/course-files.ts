// A class's files as a course system hands them to the teacher.
import { unzipSync } from 'fflate';
import { ungarbled } from '#core/formats/decode';
import { withCommas } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import { MOST_FILE_BYTES, TOO_LARGE } from './hand-in';

export const MOST_ZIP_BYTES = 200_000_000;
const MOST_ZIP_ENTRIES = 20_000;

/** A file that has been read, or else the reason why it has not, worded to follow its name. */
export type ClassFile = { readonly path: string } & ({ readonly bytes: Uint8Array } | { readonly reason: string });

/** Who handed a file in, according to the course system. */
export interface CourseStudent {
  readonly system: 'Moodle' | 'Canvas';
  readonly name: string;
  /** Canvas gives the id of the user. Moodle gives one that holds for this assignment alone. */
  readonly id: string;
}

export function courseStudentOf(path: string): CourseStudent | undefined {
  const moodle = /(?:^|\/)([^/]+?)_(\d+)_assignsubmission_/.exec(path);
  if (moodle) return { system: 'Moodle', name: moodle[1], id: moodle[2] };
  const canvas = /(?:^|\/)([^/_]+)(?:_LATE)?_(\d+)_\d+_[^/]+$/.exec(path);
  return canvas ? { system: 'Canvas', name: canvas[1], id: canvas[2] } : undefined;
}

/** Folders, and what macOS and Windows leave in them. */
export function isClutter(path: string): boolean {
  return /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/.test(path);
}

function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** Why a file of this size is not even opened. */
export function sizeFault(path: string, size: number): string | undefined {
  if (!isZip(path)) return size > MOST_FILE_BYTES ? TOO_LARGE : undefined;
  return size > MOST_ZIP_BYTES ? `is over ${MOST_ZIP_BYTES / 1e6} MB. Unpack it, and bring its folder.` : undefined;
}

function unpack(path: string, bytes: Uint8Array): ClassFile[] {
  const pathOf = (name: string): string => `${path}/${(ungarbled(name) ?? name).replaceAll('\\', '/')}`;
  const tooLarge: ClassFile[] = [];
  let entryCount = 0;
  let unpackedBytes = 0;
  const entries = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      entryCount++;
      if (entryCount > MOST_ZIP_ENTRIES)
        throw new Refusal('limit', `holds more than ${withCommas(MOST_ZIP_ENTRIES)} files and folders.`);
      if (isClutter(pathOf(name))) return false;
      if (Math.max(size, originalSize) > MOST_FILE_BYTES) {
        tooLarge.push({ path: pathOf(name), reason: TOO_LARGE });
        return false;
      }
      unpackedBytes += originalSize;
      if (unpackedBytes > MOST_ZIP_BYTES)
        throw new Refusal('limit', `unpacks to more than ${MOST_ZIP_BYTES / 1e6} MB.`);
      return true;
    },
  });
  return [...Object.entries(entries).map(([name, content]) => ({ path: pathOf(name), bytes: content })), ...tooLarge];
}

/** The files in a ZIP. Any other file stands for itself. */
export function filesIn(file: ClassFile): ClassFile[] {
  const { path } = file;
  if (!isZip(path) || 'reason' in file) return [file];
  try {
    const files = unpack(path, file.bytes);
    if (files.length === 0) return [{ path, reason: 'is an empty archive.' }];
    return files.map((inner) =>
      isZip(inner.path)
        ? { path: inner.path, reason: 'is an archive inside an archive. Unpack it, and bring the file inside.' }
        : inner,
    );
  } catch (error) {
    return [{ path, reason: error instanceof Refusal ? error.message : 'is a damaged archive. Download it again.' }];
  }
}
