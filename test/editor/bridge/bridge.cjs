// Connects to the test process and runs the functions that it sends, one JSON line each way.
const { connect } = require('node:net');
const { createInterface } = require('node:readline');
const vscode = require('vscode');

exports.activate = () => {
  const socket = connect(Number(process.env.PREEN_BRIDGE_PORT), '127.0.0.1');
  const lines = createInterface({ input: socket }).on('error', () => socket.destroy());
  lines.on('line', async (line) => {
    const { id, source, argument } = JSON.parse(line);
    let answer;
    try {
      answer = JSON.stringify({ id, result: await new Function(`return ${source}`)()(vscode, argument) });
    } catch (error) {
      answer = JSON.stringify({ id, error: String(error?.stack ?? error) });
    }
    socket.write(`${answer}\n`);
  });
};
