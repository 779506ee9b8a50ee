// Swagger UI takes any type with "json" in its name for one JSON document. This plugin shows NDJSON as the lines that
// it is. It joins the page's own presets, since the page's policy forbids the eval by which plugins are configured.

// A row for each table, which starts with its key, sex and e0. The box scrolls, instead of widening its table.
const UNWRAPPED = `
  .ndjson { contain: inline-size }
  .swagger-ui .ndjson .highlight-code > .microlight code { white-space: pre !important }`;

/**
 * @param {any} ResponseBody Swagger UI's own component.
 * @param {any} system
 */
function withNdjson(ResponseBody, { React, getComponent }) {
  return (/** @type {{contentType?: string, content: unknown}} */ props) => {
    if (!props.contentType?.startsWith("application/x-ndjson") || typeof props.content !== "string") {
      return React.createElement(ResponseBody, props);
    }

    const options = { language: "json", fileName: "answer.ndjson", downloadable: true, canCopy: true };
    const lines = React.createElement(getComponent("HighlightCode", true), options, props.content);
    const heading = React.createElement("h5", null, "Response body");
    const style = React.createElement("style", null, UNWRAPPED);
    return React.createElement("div", { className: "ndjson" }, heading, style, lines);
  };
}

// After Swagger UI's scripts have been read, and before it starts.
document.addEventListener("DOMContentLoaded", () => {
  const page = /** @type {any} */ (window);
  const plugin = () => ({ wrapComponents: { responseBody: withNdjson } });
  page.SwaggerUIStandalonePreset = [page.SwaggerUIStandalonePreset, plugin];
});
