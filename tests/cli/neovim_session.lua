-- What a user does in Neovim with the shipped configuration. It writes what Neovim showed to
-- seen.json, for test_neovim.py to judge.
local patience = 300000
local seen = {}

-- Inside vim.wait the screen is not drawn, so the condition is tested outside.
local function wait_until(what, holds)
  for _ = 1, patience / 20 do
    if holds() then
      return
    end
    vim.wait(20)
  end
  error("waited in vain for " .. what)
end

-- What is on the screen at the end of the line, once the method is no longer being checked.
local function verdict_on_line_of(word)
  vim.cmd("redraw!")
  for row = 1, vim.o.lines do
    local cells = {}
    for column = 1, vim.o.columns do
      cells[column] = vim.fn.screenstring(row, column)
    end
    local text = table.concat(cells)
    if text:find(word, 1, true) then
      return vim.trim(text:match("✓.*") or text:match("✗.*") or "")
    end
  end
  return ""
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern .. " is not in the buffer")
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function see_the_violation()
  wait_until("a verdict", function()
    return verdict_on_line_of("void insert") ~= ""
  end)
  seen.buggy_lens = verdict_on_line_of("void insert")
  seen.violation = errors()[1]
  seen.violation_line = vim.fn.getline(seen.violation.lnum + 1)
end

local function mend_the_bug()
  go_to("prev.next = n;")
  vim.cmd("normal! On.next = curr;")
  vim.cmd("doautocmd TextChanged")
  wait_until("a new verdict", function()
    return verdict_on_line_of("void insert"):find("^✓") ~= nil
  end)
  seen.mended_lens = verdict_on_line_of("void insert")
  seen.errors_after_mending = #errors()
end

local function hover_over_the_loop()
  go_to("while")
  vim.lsp.buf.hover()
  wait_until("a floating window", function()
    return #vim.api.nvim_list_wins() == 2
  end)
  local window = vim.api.nvim_list_wins()[2]
  seen.hover = text_of(vim.api.nvim_win_get_buf(window))
  vim.api.nvim_win_close(window, true)
end

local function go_to_a_definition()
  go_to([[n \~: \zscontent]])
  local line = vim.fn.line(".")
  vim.lsp.buf.definition()
  wait_until("a jump", function()
    return vim.fn.line(".") ~= line
  end)
  seen.definition = vim.fn.getline("."):sub(vim.fn.col("."))
end

local function write_the_invariant()
  vim.cmd("write Mended.java")
  go_to("while")
  local before = text_of(0)
  vim.ui.select = function(items, _, choose)
    choose(items[1], 1)
  end
  vim.lsp.buf.code_action()
  wait_until("an edit", function()
    return text_of(0) ~= before
  end)
  vim.cmd("write Annotated.java")
end

local function misspell_a_name()
  go_to([[n \~: \zscontent]])
  vim.cmd("normal! ciwcontnet")
  wait_until("an error", function()
    return #errors() > 0
  end)
  local found = errors()[1]
  seen.underlined = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
end

local succeeded, problem = xpcall(function()
  dofile(vim.env.BOHNE_PLUGIN).setup({ cmd = { vim.env.BOHNE, "lsp" } })
  vim.cmd("set lines=60 columns=160")
  vim.cmd("filetype on")
  vim.cmd("edit BuggyInsert.java")
  see_the_violation()
  mend_the_bug()
  hover_over_the_loop()
  go_to_a_definition()
  write_the_invariant()
  misspell_a_name()
  vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
end, debug.traceback)
io.stderr:write(problem or "")
vim.cmd(succeeded and "quitall!" or "cquit")
