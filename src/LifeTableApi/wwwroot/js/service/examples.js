/**
 * One of the files of examples/, which the service ships beside the page.
 * @param {string} fileName
 */
export async function exampleText(fileName) {
  const response = await fetch(`examples/${fileName}`);
  return response.text();
}
