-- Uses the server on the open scale, writes what it saw to seen.json, and saves the fix.
local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000))
  return answer.result
end

local ok, failure = pcall(function()
  vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end)
  local codes = vim.tbl_map(function(found) return found.code or found.user_data.lsp.code end, vim.diagnostic.get(0))
  local place = { line = 2, character = 3 }
  local hover = ask("hover", { position = place }).contents.value
  local actions = ask("codeAction", { range = { start = place, ["end"] = place }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  vim.fn.writefile({ vim.json.encode({ codes = codes, hover = hover }) }, "seen.json")
  vim.cmd("write")
end)
if not ok then io.stderr:write(failure) end
vim.cmd(ok and "quit" or "cquit")
