import { getCollection, type CollectionEntry } from 'astro:content';
import { siteAddress } from './address';

export type Lesson = CollectionEntry<'lessons'>;

export async function lessonsInOrder(): Promise<Lesson[]> {
  return (await getCollection('lessons')).sort((a, b) => a.data.number - b.data.number);
}

export function lessonAddress(lesson: Lesson): string {
  return siteAddress(`lessons/${lesson.id}/`);
}
