"""Stops an example that the sandbox forbids, or that Pyodide would get wrong."""

import ast
import os
import sys

# By audit event. This names what an example reached for: the sandbox is Deno's.
DENIED = {
    "socket.bind": "net",
    "socket.connect": "net",
    "socket.getaddrinfo": "net",
    "socket.gethostbyname": "net",
    "socket.sendto": "net",
    "urllib.Request": "net",
    "os.system": "run",
    "os.fork": "run",
    "subprocess.Popen": "run",
}

THREAD_EVENTS = {"_thread.start_new_thread", "_thread.start_joinable_thread"}

# The standard library imports these, and hides their absence behind another error.
LIBRARY_NEEDS = {
    "_multiprocessing": "Pyodide has no processes",
    "tzdata": "Pyodide has no time zone data",
}

UNSUPPORTED_NAMES = {
    name: f"{name} {reason}"
    for reason, names in {
        "would show that Pyodide has 32 bits": "sys.maxsize sys.getsizeof "
        "sys.hash_info tracemalloc.get_traced_memory tracemalloc.take_snapshot",
        "would describe Pyodide, and not your system": "sys.platform os.uname "
        "platform.system platform.platform platform.machine platform.uname",
        "does not exist in Pyodide": "signal.alarm signal.setitimer",
    }.items()
    for name in names.split()
}


def refuse_names(tree, end):
    """These are refused by name, because the standard library must still use them."""
    nodes = list(ast.walk(tree))
    modules = {
        alias.asname or alias.name: alias.name
        for node in nodes
        if isinstance(node, ast.Import)
        for alias in node.names
    }
    for node in nodes:
        match node:
            case ast.Attribute(ast.Name(name), attribute):
                used = [f"{modules.get(name)}.{attribute}"]
            case ast.ImportFrom(module, aliases):
                used = [f"{module}.{alias.name}" for alias in aliases]
            case _:
                continue
        for name in UNSUPPORTED_NAMES.keys() & used:
            end("unsupported", UNSUPPORTED_NAMES[name], node.lineno)


def guard(path, may_write, end):
    """Refuses at once, since the example could catch an exception."""

    def stop(ending, cause):
        frame = sys._getframe()
        while frame and frame.f_code.co_filename != path:
            frame = frame.f_back
        end(ending, cause, frame and frame.f_lineno)

    def hook(event, args):
        if event in DENIED:
            stop("denied", f"{DENIED[event]} access ({event})")
        elif event in THREAD_EVENTS:
            stop("unsupported", "Pyodide has no threads")
        elif not may_write and is_write(event, args):
            stop("denied", f'write access to "{args[0]}"')

    class MissingModules:
        """The last finder, so it is asked only for modules that do not exist."""

        @staticmethod
        def find_spec(name, *_):
            importer = sys._getframe(1)
            while "importlib" in importer.f_code.co_filename:
                importer = importer.f_back
            # The example may have added a finder of its own.
            is_last = sys.meta_path[-1] is MissingModules
            if name in LIBRARY_NEEDS:
                stop("unsupported", LIBRARY_NEEDS[name])
            elif is_last and importer.f_code.co_filename == path:
                stop("import", name)

    sys.addaudithook(hook)
    sys.meta_path.append(MissingModules)


def is_write(event, args):
    if event == "open":
        writes = args[2] & (os.O_WRONLY | os.O_RDWR)
        return writes and not isinstance(args[0], int) and args[0] != os.devnull
    return event == "os.mkdir"
