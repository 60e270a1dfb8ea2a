<script lang="ts">
  import { encode } from 'uqr';

  const { address }: { address: string } = $props();

  const code = $derived.by(() => {
    try {
      const { size, data } = encode(address, { border: 4, ecc: 'L' });
      return {
        size,
        path: data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
      };
    } catch {
      return undefined;
    }
  });
  const isLocal = $derived(/^(file:|https?:\/\/(localhost|127\.0\.0\.1)[:/])/.test(address));
</script>

{#if code}
  <svg
    class="qr"
    viewBox="0 0 {code.size} {code.size}"
    role="img"
    aria-label="QR code for this step"
    data-address={address}
    shape-rendering="crispEdges"
  >
    <rect width={code.size} height={code.size} fill="#fff" />
    <path d={code.path} fill="#000" />
  </svg>
  <p class="address">{address}</p>
  {#if isLocal}<p>This address works on this computer only. Phones need the site on a host.</p>{/if}
{:else}
  <p>This tree is too large for a QR code. Share it with Copy link instead.</p>
{/if}

<style>
  p {
    max-width: 100%;
    margin: 0.2rem 0 0;
    font-size: 0.875rem;
  }
  .address {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .qr {
    flex: 1 1 0;
    max-width: 100%;
    min-height: 0;
  }
</style>
