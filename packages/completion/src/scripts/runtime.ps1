Register-ArgumentCompleter -Native -CommandName @(_tool_names) -ScriptBlock {
  param($word, $command, $cursor)
  $ErrorActionPreference = 'SilentlyContinue'
  $status = $global:LASTEXITCODE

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

  $program = @($command.GetCommandName(), _tool_program) | ForEach-Object {
    Get-Command -Name ([WildcardPattern]::Escape($_)) -CommandType Application, ExternalScript
  } | Select-Object -First 1
  if (-not $program) { return }

  # Base64 and an answer in ASCII pass through every version's quoting, and every console's encoding.
  $request = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($texts -join [char]0))
  $lines = @(& $program __complete _tool_request $request 2>$null)
  $global:LASTEXITCODE = $status
  $answer = $lines | Where-Object { "$_".StartsWith('cmdstack.json:') } | Select-Object -First 1
  $found = @()
  if ($answer) { $found = @((ConvertFrom-Json $answer.Substring(14)).candidates) }

  foreach ($each in $found) {
    [Management.Automation.CompletionResult]::new($each.text, $each.label, $each.kind, $each.tip)
  }
  # Given nothing at all, PowerShell would offer files.
  if ($found.Count -eq 0) { '' }
}
