// Validates Kubernetes manifests against the API's own schemas.
const { readFileSync } = require("node:fs");
const { parse } = require("yaml");

for (const file of process.argv.slice(2)) {
  const manifest = parse(readFileSync(file, "utf8"));
  new (require(`kubernetes-models/${manifest.apiVersion}`)[manifest.kind])(manifest).validate();
  console.log(`valid: ${file}`);
}
