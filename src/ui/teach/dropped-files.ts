import { filesIn, isClutter, sizeFault, type ClassFile } from '#core/homework/course-files';

/** A file with its path inside the folder that was brought, where Moodle puts the student's name. */
export interface BroughtFile {
  readonly path: string;
  readonly file: File;
}

export function chosenFiles({ files }: HTMLInputElement): BroughtFile[] {
  return [...(files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

async function filesUnder(entry: FileSystemEntry): Promise<BroughtFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: BroughtFile[] = [];
  // A folder gives its entries a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

/** It must be called during the drop, after which the browser withdraws the items. */
export async function droppedFiles({ items }: DataTransfer): Promise<BroughtFile[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesUnder(entry);
    const file = item.getAsFile();
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

async function contentOf({ path, file }: BroughtFile): Promise<ClassFile> {
  const reason = sizeFault(path, file.size);
  if (reason) return { path, reason };
  try {
    return { path, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    return { path, reason: 'could not be opened.' };
  }
}

/** Reads the files, and unpacks each ZIP among them. */
export async function readClassFiles(brought: readonly BroughtFile[]): Promise<ClassFile[]> {
  const contents = await Promise.all(brought.filter(({ path }) => !isClutter(path)).map(contentOf));
  return contents.flatMap(filesIn);
}
