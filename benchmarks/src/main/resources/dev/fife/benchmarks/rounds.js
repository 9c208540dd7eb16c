// Follows a kernel and the declaration of `seconds`, and reports as Probe does.
const clock = () => performance.now() / 1000;
const finish = clock() + seconds;
const answer = benchmark();
let fastest = seconds;
while (clock() < finish) {
  const start = clock();
  if (benchmark() !== answer) throw new Error("two rounds disagree");
  fastest = Math.min(fastest, clock() - start);
}
console.log(`round\t${fastest}\t${answer}`);
