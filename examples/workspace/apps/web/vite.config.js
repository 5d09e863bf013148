import derive from "babel-plugin-derive/vite";

export default { plugins: [derive()] };
