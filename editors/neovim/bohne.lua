-- Bohne for Neovim 0.7 and later. Copy this file to lua/bohne.lua in Neovim's configuration folder,
-- and call require("bohne").setup() in init.lua.
local M = {}

local function show_verdicts(buffer)
  if buffer == vim.api.nvim_get_current_buf() then
    vim.lsp.codelens.refresh()
  end
end

-- `options.cmd` replaces the command line; `options.paths` lists the program's files and folders.
function M.setup(options)
  options = options or {}
  local group = vim.api.nvim_create_augroup("bohne", {})
  local client

  local function on_attach(_, buffer)
    vim.api.nvim_create_autocmd({ "BufEnter", "TextChanged", "InsertLeave" }, {
      group = group,
      buffer = buffer,
      callback = function()
        show_verdicts(buffer)
      end,
    })
    show_verdicts(buffer)
  end

  vim.api.nvim_create_autocmd("FileType", {
    group = group,
    pattern = "java",
    callback = function(event)
      client = client or vim.lsp.start_client({
        name = "bohne",
        cmd = options.cmd or { "bohne", "lsp" },
        root_dir = vim.fn.getcwd(),
        init_options = { paths = options.paths or {} },
        on_attach = on_attach,
        on_exit = function()
          client = nil
        end,
      })
      if client then
        vim.lsp.buf_attach_client(event.buf, client)
      end
    end,
  })
end

return M
