-- Bohne for Neovim 0.7 and later. Copy this file to lua/bohne.lua in Neovim's configuration folder,
-- and call require("bohne").setup() in init.lua.
local M = {}

-- Verdicts come as inlay hints where Neovim has those, and else as code lenses.
local has_hints = vim.fn.has("nvim-0.10") == 1

local function refresh_lenses(buffer)
  if buffer == vim.api.nvim_get_current_buf() then
    vim.lsp.codelens.refresh()
  end
end

local function on_attach(_, buffer)
  if has_hints then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
    return
  end
  vim.api.nvim_create_autocmd({ "BufEnter", "TextChanged", "InsertLeave", "DiagnosticChanged" }, {
    group = "bohne",
    buffer = buffer,
    callback = function()
      refresh_lenses(buffer)
    end,
  })
  refresh_lenses(buffer)
end

-- Neovim draws a buffer's hints once for each version of its text, but verdicts come one by one.
local function redraw_hints(_, _, context)
  for buffer in pairs(vim.lsp.get_client_by_id(context.client_id).attached_buffers) do
    if vim.lsp.inlay_hint.is_enabled({ bufnr = buffer }) then
      vim.lsp.inlay_hint.enable(false, { bufnr = buffer })
      vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
    end
  end
  return vim.NIL
end

local client -- before Neovim 0.8, which finds a running one by itself

local function start(configuration, buffer)
  if vim.lsp.start then
    vim.lsp.start(configuration, { bufnr = buffer })
    return
  end
  configuration.on_exit = function()
    client = nil
  end
  client = client or vim.lsp.start_client(configuration)
  if client then
    vim.lsp.buf_attach_client(buffer, client)
  end
end

-- `options.cmd` replaces the command line; `options.paths` lists the program's files and folders.
function M.setup(options)
  options = options or {}
  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("bohne", {}),
    pattern = "java",
    callback = function(event)
      start({
        name = "bohne",
        cmd = options.cmd or { "bohne", "lsp" },
        root_dir = vim.fn.getcwd(),
        init_options = { paths = options.paths or {}, inlayHints = has_hints },
        handlers = { ["workspace/inlayHint/refresh"] = redraw_hints },
        on_attach = on_attach,
      }, event.buf)
    end,
  })
end

return M
