; Installs for one user, without an administrator. MakeInstaller.cmake defines VERSION, FILES, REMOVAL and OUTPUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\OpDay"
!define SUFFIX "Software\Classes\.opday"
!define TYPE "Software\Classes\OpDay.Study"

Name OpDay
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\OpDay"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "OpDay ${VERSION}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName OpDay
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "OpDay setup"
VIAddVersionKey /LANG=0 LegalCopyright "Free software under the GNU GPL, version 3"

!define MUI_ICON opday.ico
!define MUI_UNICON opday.ico
!define MUI_WELCOMEFINISHPAGE_BITMAP side.bmp
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION Start
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(StudiesStay)"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE French

LangString Study ${LANG_ENGLISH} "OpDay study"
LangString Study ${LANG_GERMAN} "OpDay-Studie"
LangString Study ${LANG_FRENCH} "Étude OpDay"
LangString StillOpen ${LANG_ENGLISH} "OpDay is still running. Save your work and close it."
LangString StillOpen ${LANG_GERMAN} "OpDay läuft noch. Speichern Sie Ihre Arbeit und schließen Sie es."
LangString StillOpen ${LANG_FRENCH} "OpDay est encore ouvert. Enregistrez votre travail et fermez-le."
LangString StudiesStay ${LANG_ENGLISH} "OpDay will be removed from this folder. Your own studies and settings stay."
LangString StudiesStay ${LANG_GERMAN} "OpDay wird aus diesem Ordner entfernt. Ihre eigenen Studien und Einstellungen bleiben."
LangString StudiesStay ${LANG_FRENCH} "OpDay sera retiré de ce dossier. Vos propres études et réglages sont conservés."

; A running program cannot be opened for writing. Without a user to ask, this ends with exit code 2.
!macro WaitUntilClosed program
    ${DoWhile} ${FileExists} "$INSTDIR\${program}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

Function Start
    SetOutPath "$DOCUMENTS"
    Exec '"$INSTDIR\opday.exe"'
FunctionEnd

Section
    !insertmacro WaitUntilClosed opday.exe
    !insertmacro WaitUntilClosed opday-cli.exe
    ; Only an earlier version knows its own files.
    ${If} ${FileExists} "$INSTDIR\uninstall-opday.exe"
        ExecWait '"$INSTDIR\uninstall-opday.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${FILES}\*"
    WriteUninstaller "$INSTDIR\uninstall-opday.exe"
    ; File dialogs begin in the folder that the shortcut starts in.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\OpDay.lnk" "$INSTDIR\opday.exe"

    WriteRegStr HKCU "${SUFFIX}" "" OpDay.Study
    WriteRegStr HKCU "${TYPE}" "" "$(Study)"
    WriteRegStr HKCU "${TYPE}\DefaultIcon" "" "$INSTDIR\opday.exe,0"
    WriteRegStr HKCU "${TYPE}\shell\open\command" "" '"$INSTDIR\opday.exe" "%1"'
    ${RefreshShellIcons}

    WriteRegStr HKCU "${ENTRY}" DisplayName OpDay
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\opday.exe,0"
    WriteRegStr HKCU "${ENTRY}" Publisher "The OpDay maintainers"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall-opday.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall-opday.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${ENTRY}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro WaitUntilClosed opday.exe
    !insertmacro WaitUntilClosed opday-cli.exe
    !include "${REMOVAL}"
    Delete "$INSTDIR\uninstall-opday.exe"
    RMDir "$INSTDIR"

    ; The entries may belong to a later copy in another folder.
    ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
    ${If} $0 == $INSTDIR
        Delete "$SMPROGRAMS\OpDay.lnk"
        ReadRegStr $0 HKCU "${SUFFIX}" ""
        ${If} $0 == OpDay.Study
            DeleteRegKey HKCU "${SUFFIX}"
        ${EndIf}
        DeleteRegKey HKCU "${TYPE}"
        DeleteRegKey HKCU "${ENTRY}"
        ${RefreshShellIcons}
    ${EndIf}
SectionEnd
