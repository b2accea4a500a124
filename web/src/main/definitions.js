/**
 * The server's tasks and options, from its OpenAPI description. The page has no list of its own.
 *
 * @typedef {{ name: string, title: string, description: string, outputs: string[] }} TaskDefinition
 *
 * @typedef {object} Conflict An empty value stands for any but the default.
 * @property {string} value
 * @property {string} option the other option's name
 * @property {string} optionValue
 * @property {string} reason
 *
 * @typedef {object} OptionDefinition
 * @property {string} name the parameter of POST /v1/jobs
 * @property {string} title
 * @property {string} description
 * @property {"task" | "aim" | "reading"} group
 * @property {"switch" | "choice" | "number" | "text" | "list"} shape
 * @property {string[]} choices
 * @property {string} unset a word for what holds when it is left out, which may be one of the choices
 * @property {string[]} tasks the tasks in which it has a meaning
 * @property {string[]} kinds the kinds of input on which it is not refused
 * @property {Record<string, string>} needs the other options that it is refused without
 * @property {Conflict[]} conflicts
 * @property {boolean} enumerated whether a job's JSON spells its value as a protobuf constant
 *
 * @typedef {{ name: string, description: string,
 *   "x-option"?: Omit<OptionDefinition, "name" | "description" | "enumerated"> }} Parameter
 * @typedef {{ "x-tasks": TaskDefinition[], paths: { "/v1/jobs": { post: { parameters: Parameter[] } } },
 *   components: { schemas: { Options: { properties: Record<string, { enum?: string[] }> } } } }} Description
 */

/** Filled once, before any page is shown. @type {{ tasks: TaskDefinition[], options: OptionDefinition[] }} */
export const definitions = { tasks: [], options: [] };

/** @param {Description} api */
export function define(api) {
  const fields = api.components.schemas.Options.properties;
  definitions.tasks = api["x-tasks"];
  definitions.options = api.paths["/v1/jobs"].post.parameters.flatMap(({ name, description, "x-option": option }) =>
    option ? { ...option, name, description, enumerated: "enum" in fields[name] } : [],
  );
}

/** @param {string} name */
export function optionNamed(name) {
  return definitions.options.find((option) => option.name === name);
}

/** @param {string} name */
export function isEnumerated(name) {
  return optionNamed(name)?.enumerated ?? false;
}

/**
 * The server's messages name options by their flags. This gives each the title that it has in the form.
 * @param {string} message
 */
export function inPageWords(message) {
  return message.replace(/(?<=^|[ (])--([a-z]+(?:-[a-z]+)*)/g, (flag, /** @type {string} */ words) => {
    const option = optionNamed(words.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
    return option ? `“${option.title}”` : flag;
  });
}
