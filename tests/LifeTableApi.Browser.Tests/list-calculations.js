// Run in the page by ReachTests: every calculation that it offers, as its forms describe it.
async () => {
  const load = (path) => import(new URL(`js/${path}.js`, document.baseURI));
  const { BUILDERS } = await load("calculations/build");
  const { AGE_REPORTING, CHILD_MORTALITY, COMPLETENESS, ORPHANHOOD } = await load("calculations/defective");
  const { FORECASTERS } = await load("calculations/forecast");
  const { SMOOTHING } = await load("calculations/smooth");
  const { TOOLS } = await load("calculations/tools");
  const { LIBRARY } = await load("views/library");
  const { PUBLICATION } = await load("views/publish");
  const { labelOfPath, wordOfField } = await load("forms/labels");

  function describe(field) {
    const isListed = Array.isArray(field.choices) && !field.isLocal;
    const words = isListed ? [...field.choices, field.blank].filter(Boolean) : [];
    return {
      name: field.name,
      isTable: field.isTable === true,
      hasLabel: labelOfPath(field.label ?? field.name) !== undefined,
      words,
      wordsWithoutTerm: words.filter((word) => wordOfField(field.name, word) === word && isNaN(word)),
    };
  }

  const steps = [AGE_REPORTING, COMPLETENESS, CHILD_MORTALITY, ORPHANHOOD, ...BUILDERS, SMOOTHING, ...FORECASTERS];
  const all = [...steps, PUBLICATION, ...TOOLS, ...LIBRARY.map((page) => page.calculation)];
  const described = all.map(({ routes, supplied, fields, ownFields = [] }) => {
    return { routes, supplied, fields: [...fields, ...ownFields].map(describe) };
  });
  return JSON.stringify(described);
};
