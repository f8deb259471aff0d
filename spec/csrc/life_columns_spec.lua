local program = require("spec.support.program")

describe("libraceway, from C", function()
  it("computes strided columns, and marks bad points without spoiling the others", function()
    local run = program.execute("spec/life_columns", {})
    -- C = 55 300 N gives 10³ and 5³; eta_c = 0 gives the factor 0.1.
    local expected = {
      "an input is out of range",
      "1000 100 20",
      "125 12.5 20",
      "0 0 0 invalid",
      "0 0 0 refused",
      "inf inf 20",
      "16667 16667 1667 16.7 1.2", -- 10⁹ / 60 000 h; 4500 / √72 500 mm²/s, and 20 over that
      "20 200",
    }
    assert.same({ 0, table.concat(expected, "\n") .. "\n" }, { run.status, run.out })
  end)

  it("links no Lua", function()
    assert.is_nil(program.read(program.build .. "/libraceway.so"):find("luaL?_%l+%z"))
  end)
end)
