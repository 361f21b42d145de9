/* global require: writable, __dirname, PARTS_FOLDER */

// Heads each part. `part:NAME:FILE` gives a stand-in for that source file's exports, which loads the part when it is read.
require = ((load) => (request) => {
  const [scheme, part, file] = request.split(":");
  if (scheme !== "part") return load(request);
  const loader = {
    // The value is kept on the stand-in, so that later uses cost no more than any property.
    get(_, name, standIn) {
      const value = load(`${__dirname}/${PARTS_FOLDER}/${part}.js`)[file][name];
      Object.defineProperty(standIn, name, { value });
      return value;
    },
  };
  return Object.create(new Proxy({}, loader));
})(require);
