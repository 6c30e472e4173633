// example: legacy, type-error, mistake
abstract class Job {
  abstract run(): void;
}

const jobs: Job[] = [];

function scheduled(Class: new () => Job): void {
  jobs.push(new Class());
}

@scheduled
export class Backup extends Job {
  run(): void {}
}

@scheduled
export class Invoice {}
