"""Drives Fugax from Windows Python, by pywin32 and by comtypes.

It prints "name: value" lines for ClientsIT to judge. A number keeps all its bits.
"""

import ctypes
from collections.abc import Callable
from multiprocessing.pool import ThreadPool
from typing import Any

import comtypes
import comtypes.automation
import comtypes.client
import pythoncom
import win32api
import win32com.client
import win32process

MANAGER = "Fugax.PropertyPackageManager"
PACKAGE = "Pipeline gas"
FEED = [0.015, 0.02, 0.85, 0.06, 0.03, 0.006, 0.01, 0.003, 0.003, 0.003]


def report(name: str, call: Callable[[], object]) -> None:
    """An exception becomes the value, so that it hides no later line."""
    try:
        value = call()
    except Exception as failure:
        value = f"{type(failure).__name__} {failure}"
    text = " ".join(map(str, value)) if isinstance(value, tuple | list) else value
    print(f"{name}: {text}", flush=True)


def call_by_name(client: str, create: Callable[[str], object]) -> None:
    manager: Any = create(MANAGER)
    gas = manager.GetPropertyPackage(PACKAGE)
    stream = gas.Flash("TP", 250, 40e5, FEED)
    calls: dict[str, Callable[[], object]] = {
        "packages": lambda: manager.GetPropertyPackageList(),
        "compounds": lambda: gas.GetNumCompounds(),
        "no result": lambda: gas.UnsetMaterial(),
        "name": lambda: gas.ComponentName,
        "new name": lambda: rename(gas, "Étude 物性"),
        "constant": lambda: gas.GetCompoundConstant(["criticalTemperature"], ["methane"]),
        "phases": lambda: stream.Phases,
        "TP": lambda: stream.Value("phaseFraction", "Vapor"),
        "liquid": lambda: stream.Values("fraction", "Liquid"),
        "no bubble point": lambda: gas.Flash("PVF", 500e5, 0, FEED),
    }
    for name, call in calls.items():
        report(f"{client}, {name}", call)


def rename(component: win32com.client.CDispatch, name: str) -> object:
    component.ComponentName = name
    return component.ComponentName


def flash_in_another_apartment() -> object:
    gas = win32com.client.Dispatch(MANAGER).GetPropertyPackage(PACKAGE)
    iid = pythoncom.IID_IDispatch
    stream = pythoncom.CoMarshalInterThreadInterfaceInStream(iid, gas._oleobj_)

    def flash() -> object:
        there = win32com.client.Dispatch(pythoncom.CoGetInterfaceAndReleaseStream(stream, iid))
        return there.Flash("TP", 250, 40e5, FEED).Value("phaseFraction", "Vapor")

    # This thread handles no messages while it waits, so a proxy would never be answered.
    with ThreadPool(1, initializer=pythoncom.CoInitialize) as worker:
        return worker.apply_async(flash).get(timeout=30)


def packages_by_vtable() -> object:
    result = (["out", "retval"], ctypes.POINTER(comtypes.automation.VARIANT))
    members = {
        "_iid_": comtypes.GUID("{678C0AA2-7D66-11D2-A67D-00105A42887F}"),
        "_methods_": [comtypes.COMMETHOD([], comtypes.HRESULT, "GetPropertyPackageList", result)],
    }
    interface = type("ICapeThermoPropertyPackageManager", (comtypes.automation.IDispatch,), members)
    return comtypes.client.CreateObject(MANAGER, interface=interface).GetPropertyPackageList()


def holds_java() -> bool:
    modules = win32process.EnumProcessModules(win32api.GetCurrentProcess())
    return any(win32api.GetModuleFileName(each).endswith("\\jvm.dll") for each in modules)


def main() -> None:
    call_by_name("pywin32", win32com.client.Dispatch)
    call_by_name("comtypes", comtypes.client.CreateObject)
    call_by_name("comtypes dynamic", lambda name: comtypes.client.CreateObject(name, dynamic=True))
    report("another apartment", flash_in_another_apartment)
    report("by vtable", packages_by_vtable)
    report("jvm.dll", holds_java)


if __name__ == "__main__":
    main()
