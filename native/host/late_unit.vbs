' Drives the unit operation and the Thermo 1.0 system by IDispatch alone.
Option Explicit
Dim unit, duty, message, checks, system, air, values

Set unit = CreateObject("Fugax.FlashSeparator")
Set duty = unit.parameters.Item("Duty")
duty.value = 1500
WScript.Echo unit.ports.Count & " " & unit.ports.Item(5).ComponentName & " " & duty.value & " " & duty.DefaultValue
If Not unit.Validate(message) Then WScript.Echo message
unit.ProduceReport message
WScript.Echo message
checks = CreateObject("Fugax.ThermoSystem").ResolvePropertyPackage("Air").PropCheck(Nothing, Array("energy", "pH"))
If checks(0) And Not checks(1) Then WScript.Echo "energy, but no pH"

If duty.Validate(message) Then WScript.Echo unit.parameters.Item("Thermal specification").value
WScript.Echo unit.ComponentDescription
Set system = CreateObject("Fugax.ThermoSystem")
WScript.Echo system.ComponentDescription
Set air = system.ResolvePropertyPackage("Air")
values = air.GetComponentConstant(Nothing, Array("criticalTemperature"))
WScript.Echo "Tc " & CLng(values(0))

On Error Resume Next
checks = air.ValidityCheck(Nothing, Array("energy"))
WScript.Echo air.name
system.Edit
WScript.Echo system.name
duty.Mode = 0.5
WScript.Echo "error " & Err.Number
