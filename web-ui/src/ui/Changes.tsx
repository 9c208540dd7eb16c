import type { Change } from "../api/runs";

/** Differences in the store, by path. */
export function Changes({ changes }: { changes: Change[] }) {
  if (changes.length === 0) return <p class="muted">Nothing in the store is changed.</p>;
  return (
    <table class="listing changes" aria-label="Changes">
      <thead>
        <tr>
          <th scope="col">Path</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {changes.map(({ path, before, after }) => (
          <tr key={path}>
            <td>{path}</td>
            <td>
              {before === undefined ? <span class="muted">absent</span> : <del>{before}</del>}
            </td>
            <td>{after === undefined ? <span class="muted">removed</span> : <ins>{after}</ins>}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
