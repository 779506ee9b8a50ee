using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LifeTableApi.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "CoaleDemenyLevels",
                columns: table => new
                {
                    Family = table.Column<string>(type: "TEXT", nullable: false),
                    Sex = table.Column<string>(type: "TEXT", nullable: false),
                    Level = table.Column<int>(type: "INTEGER", nullable: false),
                    E10 = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CoaleDemenyLevels", x => new { x.Family, x.Sex, x.Level });
                });

            migrationBuilder.CreateTable(
                name: "CoaleDemenyRegressions",
                columns: table => new
                {
                    Family = table.Column<string>(type: "TEXT", nullable: false),
                    Sex = table.Column<string>(type: "TEXT", nullable: false),
                    Age = table.Column<int>(type: "INTEGER", nullable: false),
                    A = table.Column<double>(type: "REAL", nullable: false),
                    B = table.Column<double>(type: "REAL", nullable: false),
                    LogA = table.Column<double>(type: "REAL", nullable: false),
                    LogB = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CoaleDemenyRegressions", x => new { x.Family, x.Sex, x.Age });
                });

            migrationBuilder.CreateTable(
                name: "LogQuadraticTerms",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "TEXT", nullable: false),
                    Age = table.Column<int>(type: "INTEGER", nullable: false),
                    A = table.Column<double>(type: "REAL", nullable: false),
                    B = table.Column<double>(type: "REAL", nullable: false),
                    C = table.Column<double>(type: "REAL", nullable: false),
                    V = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LogQuadraticTerms", x => new { x.Sex, x.Age });
                });

            migrationBuilder.CreateTable(
                name: "TableVersions",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Version = table.Column<int>(type: "INTEGER", nullable: false),
                    BuiltIn = table.Column<bool>(type: "INTEGER", nullable: false),
                    Deleted = table.Column<bool>(type: "INTEGER", nullable: false),
                    Source = table.Column<string>(type: "TEXT", nullable: true),
                    WrittenAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Age = table.Column<string>(type: "TEXT", nullable: false),
                    Lx = table.Column<string>(type: "TEXT", nullable: false),
                    Ax = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TableVersions", x => new { x.Name, x.Sex, x.Version });
                });

            migrationBuilder.CreateTable(
                name: "UnPatterns",
                columns: table => new
                {
                    Family = table.Column<string>(type: "TEXT", nullable: false),
                    Sex = table.Column<string>(type: "TEXT", nullable: false),
                    Age = table.Column<int>(type: "INTEGER", nullable: false),
                    Logit = table.Column<double>(type: "REAL", nullable: false),
                    LevelComponent = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_UnPatterns", x => new { x.Family, x.Sex, x.Age });
                });

            migrationBuilder.CreateTable(
                name: "WestFactors",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "TEXT", nullable: false),
                    Level = table.Column<int>(type: "INTEGER", nullable: false),
                    UnderFivePersonYears = table.Column<double>(type: "REAL", nullable: false),
                    F0 = table.Column<double>(type: "REAL", nullable: false),
                    F1 = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_WestFactors", x => new { x.Sex, x.Level });
                });

            migrationBuilder.CreateTable(
                name: "WestTables",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "TEXT", nullable: false),
                    Level = table.Column<int>(type: "INTEGER", nullable: false),
                    Age = table.Column<string>(type: "TEXT", nullable: false),
                    Lx = table.Column<string>(type: "TEXT", nullable: false),
                    Ax = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_WestTables", x => new { x.Sex, x.Level });
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "CoaleDemenyLevels");

            migrationBuilder.DropTable(
                name: "CoaleDemenyRegressions");

            migrationBuilder.DropTable(
                name: "LogQuadraticTerms");

            migrationBuilder.DropTable(
                name: "TableVersions");

            migrationBuilder.DropTable(
                name: "UnPatterns");

            migrationBuilder.DropTable(
                name: "WestFactors");

            migrationBuilder.DropTable(
                name: "WestTables");
        }
    }
}
