export function printTable(title, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const header = Object.keys(rows[0]);
  console.log(
    ['', title, '', line(header), line(header.map(() => '---')), ...rows.map((row) => line(Object.values(row)))].join(
      '\n',
    ),
  );
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}
