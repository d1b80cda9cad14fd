' Drives the unit operation and the Thermo 1.0 system by IDispatch alone.
Option Explicit
Dim unit, duty, message, checks

Set unit = CreateObject("Fugax.FlashSeparator")
Set duty = unit.parameters.Item("Duty")
duty.value = 1500
WScript.Echo unit.ports.Count & " " & unit.ports.Item(5).ComponentName & " " & duty.value & " " & duty.DefaultValue
If Not unit.Validate(message) Then WScript.Echo message
unit.ProduceReport message
WScript.Echo message
checks = CreateObject("Fugax.ThermoSystem").ResolvePropertyPackage("Air").PropCheck(Nothing, Array("energy", "pH"))
If checks(0) And Not checks(1) Then WScript.Echo "energy, but no pH"
