// Shows the rows of a searchable table whose first cell has every word typed. An exact match comes first.
for (const box of document.querySelectorAll(".searchable")) {
  const input = box.querySelector("input");
  const body = box.querySelector("tbody");
  const firstCount = body.rows.length;
  const pattern = body.rows[0];
  const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const rows = box.querySelector("template").content.textContent.split("\n").map(line => line.split("\t"));
  const names = rows.map(cells => plain(cells[0]));
  input.oninput = () => {
    const wanted = plain(input.value);
    const words = wanted.split(/\s+/);
    const exact = rows.filter((cells, i) => names[i] === wanted);
    const others = rows.filter((cells, i) => names[i] !== wanted && words.every(word => names[i].includes(word)));
    const found = exact.concat(others);
    const shown = found.slice(0, wanted ? 200 : firstCount);
    body.replaceChildren(...shown.map(cells => {
      const row = pattern.cloneNode(true);
      cells.forEach((text, column) => row.cells[column].textContent = text);
      return row;
    }));
    box.querySelector("output").textContent =
      found.length ? `${shown.length} of ${found.length.toLocaleString("en")} rows` : "Nothing was found.";
  };
  input.disabled = false;
}
