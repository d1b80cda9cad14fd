; The installer and uninstall.exe. release.py defines the names in capitals, and lists the product's
; files and the rows of keys.inc in the macros EACH_*. docs/install.md has the flags and exit codes.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor zlib ; Most of the runtime is compressed already.
AllowSkipFiles off
SetDateSave off ; The files' dates would make each build differ.

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include WordFunc.nsh
!include "${LISTS}"

Name "Fugax"
OutFile "${OUTPUT}"
BrandingText "Fugax ${VERSION}"
VIProductVersion "${NUMBERS}"
VIAddVersionKey ProductName "Fugax"
VIAddVersionKey FileDescription "Fugax setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "Copyright the Fugax authors. See LICENSE and NOTICE."

!define CLASSES "Software\Classes"
!define PROGRAM_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Fugax"
!define MENU "$SMPROGRAMS\Fugax"
!define FIRST_BUILD_WITH_UTF8 18362 ; Windows 10 1903 lets a manifest choose the code page.

; Exit codes, with the numbers that Windows has for these failures.
!define ERROR_ACCESS_DENIED 5
!define ERROR_SHARING_VIOLATION 32
!define ERROR_INVALID_NAME 123
!define ERROR_ELEVATION_REQUIRED 740

Var AllUsers
Var Previous ; The folder of the installation that this one replaces.
Var Library ; The one for the registry's present view.

!define MUI_WELCOMEPAGE_TEXT "This installs Fugax ${VERSION}, CAPE-OPEN property packages for \
  64-bit and 32-bit simulators.$\n$\nIt brings its own Java runtime. Your packages stay as they are."
!define MUI_FINISHPAGE_TEXT "Start your simulator, add a CAPE-OPEN property package, and choose \
  Fugax.$\n$\nThe Start menu has the package editor and a prompt for the fugax command."
!insertmacro MUI_PAGE_WELCOME
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE LeaveFolderPage
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Ends the program. Nobody sees a silent run, so the reason also goes to the log.
!macro Fail code reason
  SetShellVarContext current
  CreateDirectory "$LOCALAPPDATA\Fugax"
  FileOpen $R0 "$LOCALAPPDATA\Fugax\setup.log" w
  FileWriteUTF16LE /BOM $R0 "${reason}$\r$\n"
  FileClose $R0
  MessageBox MB_ICONSTOP "${reason}" /SD IDOK
  SetErrorLevel ${code}
  Quit
!macroend

; Without an administrator's rights, asks for them by starting again.
!macro NeedAdministrator program arguments
  UserInfo::GetAccountType
  Pop $0
  ${If} $0 != "Admin"
    ${IfNot} ${Silent}
      ClearErrors
      ExecShell runas "${program}" "${arguments}"
      ${IfNot} ${Errors}
        SetErrorLevel 0
        Quit
      ${EndIf}
    ${EndIf}
    !insertmacro Fail ${ERROR_ELEVATION_REQUIRED} \
      "Fugax for all users needs an administrator. Run this program as one."
  ${EndIf}
!macroend

; A program that runs, or a library that one has loaded, cannot be opened for writing.
!macro NoteIfBusy path
  ${If} ${FileExists} "${path}"
    ClearErrors
    FileOpen $0 "${path}" a
    ${If} ${Errors}
      StrCpy $2 "${path}"
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

!macro DefineNeedIdle un
  ; Returns when no program runs from the folder on the stack, so that a change is never half made.
  Function ${un}NeedIdle
    Pop $1
    ${Do}
      StrCpy $2 ""
      !insertmacro NoteIfBusy "$1\runtime\bin\server\jvm.dll"
      !insertmacro NoteIfBusy "$1\fugax-server.exe"
      !insertmacro NoteIfBusy "$1\fugax.dll"
      !insertmacro NoteIfBusy "$1\x86\fugax.dll"
      ${If} $2 == ""
        Return
      ${EndIf}
      MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
        "Fugax is in use. Close the simulator and the package editor, then choose Retry." \
        /SD IDCANCEL IDRETRY +2
      ${ExitDo}
    ${Loop}
    !insertmacro Fail ${ERROR_SHARING_VIOLATION} \
      "Nothing was changed, because $2 is in use or read-only. Close the programs that use Fugax."
  FunctionEnd
!macroend
!insertmacro DefineNeedIdle ""
!insertmacro DefineNeedIdle "un."

; Inserts a macro for each view of the registry. It ends in the 64-bit one, which has PROGRAM_KEY.
!macro InBothViews action argument
  SetRegView 32
  StrCpy $Library "$INSTDIR\x86\fugax.dll"
  !insertmacro ${action} ${argument}
  SetRegView 64
  StrCpy $Library "$INSTDIR\fugax.dll"
  !insertmacro ${action} ${argument}
!macroend

!macro WriteValue key name data
  WriteRegStr SHCTX "${CLASSES}\${key}" "${name}" "${data}"
!macroend

!macro WriteValueIfAbsent key name data
  ReadRegStr $0 SHCTX "${CLASSES}\${key}" "${name}"
  ${If} $0 == ""
    WriteRegStr SHCTX "${CLASSES}\${key}" "${name}" "${data}"
  ${EndIf}
!macroend

!macro RemoveKey key
  DeleteRegKey SHCTX "${CLASSES}\${key}"
!macroend

!macro RemoveClass progId clsid
  DeleteRegKey SHCTX "${CLASSES}\CLSID\${clsid}"
!macroend

!macro RemoveFile name
  Delete "$INSTDIR\${name}"
!macroend

!macro RemoveFolderIfEmpty name
  RMDir "$INSTDIR\${name}"
!macroend

; SHCTX, $SMPROGRAMS and $LOCALAPPDATA all follow this.
Function ChooseScope
  ${If} $AllUsers == "yes"
    SetShellVarContext all
  ${Else}
    SetShellVarContext current
  ${EndIf}
FunctionEnd

; NSIS would drop a /D= that is quoted or cannot be used, and install elsewhere without a word.
Function ReadFolderFlag
  System::Call 'kernel32::GetCommandLineW() w.r1'
  ClearErrors
  ${WordFind} $1 "/D=" "E+1}" $1
  ${IfNot} ${Errors}
    ${WordReplace} $1 '"' "" "+" $1
    ${WordReplace} $1 "/" "" "+" $2
    ${GetRoot} $1 $3
    ${If} $2 != $1
    ${OrIf} $3 == ""
      !insertmacro Fail ${ERROR_INVALID_NAME} \
        "/D=$1 names no folder. Put it last, with a full path such as /D=C:\Fugax."
    ${EndIf}
    StrCpy $INSTDIR $1
  ${EndIf}
FunctionEnd

Function .onInit
  Call ReadFolderFlag
  ${GetParameters} $1
  ClearErrors
  ${GetOptions} $1 "/AllUsers" $0
  ${IfNot} ${Errors}
    StrCpy $AllUsers "yes"
    StrCpy $1 "/AllUsers"
    ${If} $INSTDIR != ""
      StrCpy $1 "$1 /D=$INSTDIR"
    ${EndIf}
    !insertmacro NeedAdministrator "$EXEPATH" $1
  ${EndIf}
  Call ChooseScope
  ReadRegStr $Previous SHCTX "${PROGRAM_KEY}" InstallLocation
  ${If} $INSTDIR != "" ; From /D=
  ${ElseIf} $Previous != ""
    StrCpy $INSTDIR $Previous
  ${ElseIf} $AllUsers == "yes"
    StrCpy $INSTDIR "$PROGRAMFILES64\Fugax"
  ${Else}
    StrCpy $INSTDIR "$LOCALAPPDATA\Programs\Fugax"
  ${EndIf}
FunctionEnd

; Leaves in $2 other than 0 if the folder's path has characters outside the ANSI code page.
Function FindLostCharacters
  StrCpy $2 0
  System::Call 'kernel32::GetACP() i.r0'
  ${If} $0 != 65001 ; UTF-8. The flag 0x400 is WC_NO_BEST_FIT_CHARS.
    System::Call 'kernel32::WideCharToMultiByte(i 0, i 0x400, w d, i -1, m.r1, \
      i ${NSIS_MAX_STRLEN}, p 0, *i.r2)'
  ${EndIf}
FunctionEnd

; Leaves in $0 other than 0 under Wine.
Function FindWine
  System::Call 'kernel32::GetModuleHandleW(w "ntdll.dll") p.r0'
  System::Call 'kernel32::GetProcAddress(p r0, m "wine_get_version") p.r0'
FunctionEnd

; Leaves in $0 why Fugax cannot go into the folder, if so, and in $1 the exit code.
Function CheckFolder
  Call FindLostCharacters
  Call FindWine ; It grants our programs UTF-8, whatever version it claims to be.
  ${If} $2 != 0
  ${AndIf} $0 == 0
  ${AndIfNot} ${AtLeastBuild} ${FIRST_BUILD_WITH_UTF8}
    StrCpy $0 "Java cannot run from $INSTDIR: the path has characters outside this computer's \
      code page, which needs Windows 10 version 1903 or later. Choose another folder, such as \
      C:\Fugax."
    StrCpy $1 ${ERROR_INVALID_NAME}
    Return
  ${EndIf}
  ; Java takes the first for the end of a path, and the second for the end of a jar's name.
  ${WordReplace} "$INSTDIR\" ";" "" "+" $2
  ${WordReplace} $2 "!\" "" "+" $2
  ${If} $2 != "$INSTDIR\"
    StrCpy $0 "Java cannot run from $INSTDIR: a folder's name holds a semicolon or ends in an \
      exclamation mark. Choose another folder, such as C:\Fugax."
    StrCpy $1 ${ERROR_INVALID_NAME}
    Return
  ${EndIf}
  ClearErrors
  CreateDirectory $INSTDIR
  GetTempFileName $0 $INSTDIR
  ${If} ${Errors}
    StrCpy $0 "$INSTDIR cannot be written. Choose another folder, or install with /AllUsers."
    StrCpy $1 ${ERROR_ACCESS_DENIED}
  ${Else}
    Delete $0
    StrCpy $0 ""
  ${EndIf}
FunctionEnd

Function LeaveFolderPage
  Call CheckFolder
  ${If} $0 != ""
    MessageBox MB_ICONEXCLAMATION $0
    Abort
  ${EndIf}
  RMDir $INSTDIR ; The check may have made it, and the user may yet cancel.
FunctionEnd

Function Register
  ; Wine gives a user one view for both, until this key exists. On Windows it is reserved.
  Call FindWine
  ${If} $0 != 0
  ${AndIf} $AllUsers != "yes"
    WriteRegStr HKCU "${CLASSES}\Wow6432Node" "" ""
  ${EndIf}
  ClearErrors
  !insertmacro InBothViews EACH_VALUE WriteValue
  ${If} ${Errors}
    ; Half a registration would trip the hosts that scan for it.
    !insertmacro InBothViews EACH_OWNED RemoveKey
    !insertmacro Fail ${ERROR_ACCESS_DENIED} \
      "The registry cannot be written. Ask an administrator to install Fugax with /AllUsers."
  ${EndIf}
  !insertmacro InBothViews EACH_SHARED WriteValueIfAbsent
  ${If} $AllUsers == "yes"
    SetShellVarContext current
    !insertmacro InBothViews EACH_OWNED RemoveKey ; The user's own registration would hide this one.
    Call ChooseScope
  ${EndIf}
FunctionEnd

Section
  Call CheckFolder
  ${If} $0 != ""
    !insertmacro Fail $1 $0
  ${EndIf}
  Push $INSTDIR
  Call NeedIdle
  ${If} $Previous != ""
  ${AndIf} ${FileExists} "$Previous\uninstall.exe"
    Push $Previous
    Call NeedIdle
    ; Only the old version knows its files and keys. With _?= it runs in place, and we can wait.
    DetailPrint "Removing the version in $Previous"
    ExecWait '"$Previous\uninstall.exe" /S _?=$Previous'
    Delete "$Previous\uninstall.exe"
    RMDir $Previous
  ${EndIf}

  ; The uninstaller comes first, so that an installation that stops halfway can be removed.
  SetOutPath $INSTDIR
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr SHCTX "${PROGRAM_KEY}" DisplayName "Fugax"
  WriteRegStr SHCTX "${PROGRAM_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr SHCTX "${PROGRAM_KEY}" InstallLocation $INSTDIR
  WriteRegStr SHCTX "${PROGRAM_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr SHCTX "${PROGRAM_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD SHCTX "${PROGRAM_KEY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD SHCTX "${PROGRAM_KEY}" NoModify 1
  WriteRegDWORD SHCTX "${PROGRAM_KEY}" NoRepair 1
  File /r "${PRODUCT}/*"
  Call Register
  DetailPrint "Archiving Java's classes, for a quicker start"
  ExecWait '"$SYSDIR\regsvr32.exe" /s /n /i "$INSTDIR\fugax.dll"' ; Fugax works without, too.

  StrCpy $3 "$INSTDIR\runtime\bin\fugax-javaw.exe"
  Call FindLostCharacters
  ${If} $2 != 0
    GetFullPathName /SHORT $3 $3 ; Wine keeps a shortcut's target in the code page alone.
  ${EndIf}
  CreateDirectory "${MENU}"
  CreateShortcut "${MENU}\Fugax package editor.lnk" $3 \
    '-XX:+UseSerialGC -XX:+VerifySharedSpaces -jar "$INSTDIR\fugax.jar" edit'
  CreateShortcut "${MENU}\Fugax command prompt.lnk" "$SYSDIR\cmd.exe" \
    '/k set "PATH=$INSTDIR;%PATH%" & cd /d "%USERPROFILE%" & fugax --help'
SectionEnd

; Sets $4 if the view's classes are this copy's, and then removes them if asked; $5 if another's.
!macro FindClasses remove
  ReadRegStr $1 SHCTX "${CLASSES}\CLSID\${CLSID}\InprocServer32" ""
  ${If} $1 == $Library
    StrCpy $4 "yes"
    !if ${remove} == remove
      !insertmacro EACH_SERVED RemoveClass
    !endif
  ${ElseIf} $1 != ""
    StrCpy $5 "yes"
  ${EndIf}
!macroend

; Leaves "yes" in $3 if this scope lists this copy as a program, and $4 and $5 as FindClasses does.
!macro FindOurs remove
  StrCpy $3 ""
  StrCpy $4 ""
  StrCpy $5 ""
  !insertmacro InBothViews FindClasses ${remove}
  ReadRegStr $0 SHCTX "${PROGRAM_KEY}" InstallLocation
  ${If} $0 == $INSTDIR
    StrCpy $3 "yes"
  ${EndIf}
!macroend

; Another copy may have been registered since, even in one view only. It keeps its classes, and the
; ProgIDs, which the views share.
Function un.RemoveFromScope
  !insertmacro FindOurs remove
  ${If} "$3$4" != ""
  ${AndIf} $5 == ""
    !insertmacro InBothViews EACH_OWNED RemoveKey
  ${EndIf}
  ${If} $3 == "yes"
    Delete "${MENU}\Fugax package editor.lnk"
    Delete "${MENU}\Fugax command prompt.lnk"
    RMDir "${MENU}"
    DeleteRegKey SHCTX "${PROGRAM_KEY}"
  ${EndIf}
FunctionEnd

Function un.onInit
  SetShellVarContext all
  !insertmacro FindOurs keep
  ${If} "$3$4" != ""
    !insertmacro NeedAdministrator "$INSTDIR\uninstall.exe" ""
  ${EndIf}
FunctionEnd

; Files go by name, because the folder may hold the user's own.
Section Uninstall
  Push $INSTDIR
  Call un.NeedIdle
  SetShellVarContext all
  Call un.RemoveFromScope
  SetShellVarContext current
  Call un.RemoveFromScope
  !insertmacro EACH_FILE RemoveFile
  Delete "$INSTDIR\runtime\bin\server\classes.jsa*" ; With any drafts: native/com/archive.c.
  !insertmacro EACH_FOLDER RemoveFolderIfEmpty
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
SectionEnd
