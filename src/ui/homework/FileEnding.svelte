<!-- @component The end of a sitting outside a course system, where the student saves a file to hand in. -->
<script lang="ts">
  import type { Assignment } from '#core/homework/assignment';
  import { fileNameOf, writeHandIn } from '#core/homework/hand-in';
  import { download } from '#ui/common/download';
  import type { Keeper } from './keeper';

  const { assignment, keeper }: { assignment: Assignment; keeper: Keeper } = $props();

  let savedAs = $state('');

  function save(): void {
    const text = writeHandIn(assignment, keeper.student, keeper.load().value);
    savedAs = fileNameOf(assignment, keeper.student);
    download(savedAs, new Blob([text], { type: 'application/json' }));
  }
</script>

<p>
  Nothing has been sent to anyone. Save your answers as a file, and hand it in as your teacher asks. If you do more
  afterwards, save it again.
</p>
<p>
  A browser may clear its storage after a week or so. The file also keeps your work safe from that, and lets you go on
  with it on another device.
</p>
<p><button type="button" class="primary" onclick={save}>Save the hand-in file</button></p>
<p role="status">{savedAs && `Look for ${savedAs} among your downloads.`}</p>
