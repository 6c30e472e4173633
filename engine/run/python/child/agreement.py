"""Makes Pyodide behave as CPython does, where that can be done."""

import asyncio
import functools
import gc
import importlib.util
import selectors
import sys
import time

from pyodide import webloop


def restore_asyncio(end):
    """Pyodide's own loop is always running, and runs tasks during `time.sleep`."""

    class TimerSelector(selectors.SelectSelector):
        """With no sockets and no threads, only a timer can wake the loop."""

        def select(self, timeout=None):
            if timeout is None:
                end("exit", "a wait for something that can never happen")
            time.sleep(timeout)
            return []

    selectors.DefaultSelector = TimerSelector
    for name in "_make_self_pipe", "_close_self_pipe", "_write_to_self":
        setattr(asyncio.SelectorEventLoop, name, lambda loop: None)
    asyncio.run = asyncio.runners.run
    asyncio._set_running_loop(None)
    asyncio.events._set_event_loop_policy(None)


def restore_sleep():
    """WebAssembly sleeps in a busy loop, which must not count as processor time."""
    slept = 0

    def sleep(seconds, /):
        nonlocal slept
        start = time.perf_counter()
        webloop._orig_sleep(seconds)
        slept += time.perf_counter() - start

    # As with a built-in function, a class attribute must not become a method.
    time.sleep = staticmethod(sleep)
    time.process_time = time.thread_time = lambda: time.perf_counter() - slept
    time.process_time_ns = time.thread_time_ns = lambda: int(time.thread_time() * 1e9)


def hide_pyodide():
    """Pyodide's own modules cannot be imported under CPython."""
    sys.meta_path[:] = [f for f in sys.meta_path if "pyodide" not in f.__module__]
    for name in list(sys.modules):
        if name.partition(".")[0] in ("js", "pyodide", "pyodide_js"):
            del sys.modules[name]
    sys.modules["pyodide"] = None


def deepen_cached_recursion():
    """For a browser, whose stack holds only some hundred calls through C code.

    A call from Python to Python takes no stack. So a cached function that names
    itself gets the library's own Python version of `lru_cache`.
    """
    native_wrapper = functools._lru_cache_wrapper

    def make_wrapper(function, *settings):
        code = getattr(function, "__code__", None)
        if not code or code.co_name not in code.co_names + code.co_freevars:
            return native_wrapper(function, *settings)
        cached = functools_without_c()._lru_cache_wrapper(function, *settings)

        @functools.wraps(cached)
        def uncounted(*args, **kwargs):
            # This frame and that of `cached` do not exist in CPython.
            limit = sys.getrecursionlimit()
            sys.setrecursionlimit(limit + 2)
            try:
                return cached(*args, **kwargs)
            finally:
                try:
                    sys.setrecursionlimit(limit)
                except RecursionError:
                    pass  # This frame is at the limit, so its caller restores it.

        return uncounted

    functools._lru_cache_wrapper = make_wrapper


@functools.cache
def functools_without_c():
    module = importlib.util.module_from_spec(functools.__spec__)
    native, sys.modules["_functools"] = sys.modules["_functools"], None
    functools.__spec__.loader.exec_module(module)
    sys.modules["_functools"] = native
    return module


def finalize_objects():
    """Calls `__del__` and closes generators, as Python does when it exits."""
    for name in "last_exc", "last_value", "last_traceback", "last_type":
        vars(sys).pop(name, None)
    sys.modules.pop("__main__", None)
    gc.collect()
    # A library's cache may still hold the example's globals.
    for survivor in gc.get_objects():
        finalizer = getattr(type(survivor), "__del__", None)
        is_own = getattr(finalizer, "__module__", None) == "__main__"
        if is_own and not gc.is_finalized(survivor):
            finalizer(survivor)
