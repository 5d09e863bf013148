module.exports = {
  mode: "development",
  devtool: "source-map",
  target: "node",
  entry: "./src/main.ts",
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader: "babel-loader" }] },
};
