const APOSTROPHES = /[‘’‚‛ʼʻ′`´＇]/gu;
const SPACES_AND_INVISIBLES = /[\s\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]/gu;

export const LONGEST_NAME = 80;

/**
 * What seeds a student's problems, for a link of the given version. Capitals and the way an accent is typed never make
 * another student. From version 2 on, nor do spaces, invisible characters, or the shape of an apostrophe or a hyphen.
 */
export function studentKey(name: string, version: number): string {
  if (version === 1) return name.normalize('NFKC').trim().replaceAll(/\s+/g, ' ').toLowerCase();
  return name
    .replaceAll(APOSTROPHES, "'")
    .replaceAll(SPACES_AND_INVISIBLES, '')
    .normalize('NFKC')
    .replaceAll(/\p{Pd}/gu, '-')
    .toLowerCase();
}

/** For finding a student in a list that another program wrote, which may have dropped accents and punctuation. */
export function lettersOf(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}]|[ʼʻ]/gu, '');
}
