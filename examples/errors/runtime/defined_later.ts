// example: throws, mistake
function defineAccount() {
  return class {
    @announce
    close(): void {}
  };
}

export const Account = defineAccount();

const announce = (_method: unknown, context: DecoratorContext): void => {
  console.log(context.name);
};
