' Lets natural gas down through a valve. Run it with: cscript //nologo flash.vbs
' In Excel, put the lines after Option Explicit in a Sub, and write Debug.Print for WScript.Echo.
Option Explicit
Dim gas, feed, inlet, outlet, phase, x

Set gas = CreateObject("Fugax.PropertyPackageManager").GetPropertyPackage("Natural gas")
' Moles of N2, CO2, methane, ethane, propane, iso- and n-butane, iso- and n-pentane, and n-hexane.
feed = Array(1.5, 2, 85, 6, 3, 0.6, 1, 0.3, 0.3, 0.3)

Set inlet = gas.Flash("TP", 283.15, 9000000, feed)
Set outlet = gas.Flash("PH", 3000000, inlet.Value("enthalpy", "Overall"), feed)

WScript.Echo "Outlet temperature, K: " & outlet.Value("temperature", "Overall")
For Each phase In outlet.Phases
  x = outlet.Values("fraction", phase)
  WScript.Echo phase & " fraction: " & outlet.Value("phaseFraction", phase)
  WScript.Echo phase & " density, mol/m3: " & outlet.Value("density", phase)
  WScript.Echo phase & " methane: " & x(2)
Next
