' Drives a package by IDispatch alone, and prints what it learns for a test to compare.
Option Explicit
Dim manager, package, name, ids, formulae, names, boiling, weights, cas, values, labels, states, keys

Set manager = CreateObject("Fugax.PropertyPackageManager")
manager.Initialize
WScript.Echo "manager " & manager.ComponentName
For Each name In manager.GetPropertyPackageList
  WScript.Echo "package " & name
Next

WScript.Echo "compounds " & manager.GetPropertyPackage("Natural gas").GetNumCompounds
Set package = manager.GetPropertyPackage("PIPELINE GAS")
Set manager = Nothing
package.ComponentName = package.ComponentName & " 2"
WScript.Echo "name " & package.ComponentName

package.GetCompoundList ids, formulae, names, boiling, weights, cas
WScript.Echo "compound " & ids(2) & " " & formulae(2) & " " & cas(2) & " " & CLng(weights(2) * 100)
package.GetPhaseList labels, states, keys
WScript.Echo "phases " & labels(0) & " " & labels(1) & " " & labels(2)
values = package.GetCompoundConstant(Array("criticalTemperature"), Array("ethane", "propane"))
WScript.Echo "Tc " & CLng(values(0)) & " " & CLng(values(1))
package.GetPDependentProperty Array("boilingPointTemperature"), 101325, "propane", values
WScript.Echo "boils " & CLng(values(0))
If package.CheckEquilibriumSpec(Array("pressure", "", "Overall"), _
    Array("enthalpy", Empty, "Overall"), "Unspecified") Then WScript.Echo "PH is supported"

On Error Resume Next
package.CalcSinglePhaseProp Array("enthalpy"), "Vapor"
WScript.Echo "error " & Hex(Err.Number) & " " & package.name & " " & package.description
