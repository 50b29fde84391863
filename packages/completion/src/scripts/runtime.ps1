& {
  # The aliases that exist now are completed too. Load this script again after adding one.
  $names = @(_tool_names)
  $names += @(Get-Alias | Where-Object { $names -contains $_.Definition } | ForEach-Object { $_.Name })

  Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock {
    param($word, $command, $cursor)
    Set-StrictMode -Off
    $ErrorActionPreference = 'SilentlyContinue'

    # Only the text of each word is sent, so nothing on the line is evaluated.
    $elements = @($command.CommandElements | Where-Object { $_.Extent.StartOffset -lt $cursor })
    $texts = @($elements | ForEach-Object {
      $text = $_.Extent.Text
      $text.Substring(0, [Math]::Min($text.Length, $cursor - $_.Extent.StartOffset))
    })
    foreach ($redirection in $command.Redirections) {
      if ($redirection.Extent.StartOffset -lt $cursor -and $cursor -le $redirection.Extent.EndOffset) { return }
    }
    if ($elements[-1].Extent.EndOffset -lt $cursor) { $texts += '' }

    # An alias may hide some other program of its name, which must not be run.
    $typed = [WildcardPattern]::Escape($command.GetCommandName())
    $alias = Get-Alias -Name $typed -ErrorAction Ignore
    if ($alias) { $typed = [WildcardPattern]::Escape($alias.Definition) }
    $program = @($typed, [WildcardPattern]::Escape(_tool_program)) | ForEach-Object {
      Get-Command -Name $_ -CommandType Application, ExternalScript -ErrorAction Ignore
    } | Select-Object -First 1
    if (-not $program) { return }

    # Base64 and an answer in ASCII pass through every version's quoting, and every console's encoding.
    $request = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($texts -join [char]0))
    $status = $global:LASTEXITCODE
    $before = $env:CMDSTACK_COMPLETE
    try {
      $env:CMDSTACK_COMPLETE = '1'
      $lines = @(& $program __complete _tool_request $request 2>$null)
    } finally {
      $env:CMDSTACK_COMPLETE = $before
      $global:LASTEXITCODE = $status
    }
    $line = $lines | Where-Object { "$_".StartsWith('cmdstack.json:') } | Select-Object -First 1
    $answer = $null
    if ($line) { $answer = ConvertFrom-Json $line.Substring(14) }

    # Given nothing at all, PowerShell offers files. Only then does it expand a variable in the path.
    $files = $answer.files
    if ($files -and ($files.all -or $word.Contains('$'))) { return }
    $found = @(if ($files) {
      [Management.Automation.CompletionCompleters]::CompleteFilename($word) | Where-Object {
        $name = $_.ListItemText
        $_.ResultType -eq 'ProviderContainer' -or ($files.extensions | Where-Object { $name.EndsWith($_) })
      }
    } else {
      foreach ($each in $answer.candidates) {
        [Management.Automation.CompletionResult]::new($each.text, $each.label, $each.kind, $each.tip)
      }
    })
    # With no match the word stays as it is. An empty result would be an error, and none would give files.
    if ($found.Count -gt 0) { $found } elseif ($word) { $word } else { ' ' }
  }
}
