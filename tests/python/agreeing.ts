/** A program that plain Pyodide gets wrong, with what CPython 3.14 prints. */
export const AGREEING = {
  source: `import asyncio, inspect, time

async def job(name):
    print(name, "start")
    time.sleep(0.01)
    print(name, "end")

async def forgotten():
    try:
        await asyncio.sleep(60)
    finally:
        print("cancelled")

async def main():
    asyncio.create_task(forgotten())
    await asyncio.gather(job("a"), job("b"))

asyncio.run(main())
try:
    asyncio.get_running_loop()
except RuntimeError as error:
    print(error)

def depth(n):
    print(end="")
    try:
        return depth(n + 1)
    except RecursionError:
        return n

print(depth(1), len(inspect.stack()))

start = time.process_time()
time.sleep(0.3)
print(time.process_time() - start < 0.3)

try:
    open("absent.txt")
except OSError as error:
    print(error, repr(error))

class Connection:
    def __del__(self):
        print("closed at exit")

connection = Connection()
`,
  output: `a start
a end
b start
b end
cancelled
no running event loop
999 1
True
[Errno 2] No such file or directory: 'absent.txt' FileNotFoundError(2, 'No such file or directory')
closed at exit
`,
};
