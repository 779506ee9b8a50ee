using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LifeTableApi.Storage.Migrations.Postgres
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
                    Family = table.Column<string>(type: "text", nullable: false),
                    Sex = table.Column<string>(type: "text", nullable: false),
                    Level = table.Column<int>(type: "integer", nullable: false),
                    E10 = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CoaleDemenyLevels", x => new { x.Family, x.Sex, x.Level });
                });

            migrationBuilder.CreateTable(
                name: "CoaleDemenyRegressions",
                columns: table => new
                {
                    Family = table.Column<string>(type: "text", nullable: false),
                    Sex = table.Column<string>(type: "text", nullable: false),
                    Age = table.Column<int>(type: "integer", nullable: false),
                    A = table.Column<double>(type: "double precision", nullable: false),
                    B = table.Column<double>(type: "double precision", nullable: false),
                    LogA = table.Column<double>(type: "double precision", nullable: false),
                    LogB = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CoaleDemenyRegressions", x => new { x.Family, x.Sex, x.Age });
                });

            migrationBuilder.CreateTable(
                name: "LogQuadraticTerms",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "text", nullable: false),
                    Age = table.Column<int>(type: "integer", nullable: false),
                    A = table.Column<double>(type: "double precision", nullable: false),
                    B = table.Column<double>(type: "double precision", nullable: false),
                    C = table.Column<double>(type: "double precision", nullable: false),
                    V = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LogQuadraticTerms", x => new { x.Sex, x.Age });
                });

            migrationBuilder.CreateTable(
                name: "TableVersions",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "text", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<int>(type: "integer", nullable: false),
                    BuiltIn = table.Column<bool>(type: "boolean", nullable: false),
                    Deleted = table.Column<bool>(type: "boolean", nullable: false),
                    Source = table.Column<string>(type: "text", nullable: true),
                    WrittenAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Age = table.Column<int[]>(type: "integer[]", nullable: false),
                    Lx = table.Column<double[]>(type: "double precision[]", nullable: false),
                    Ax = table.Column<double[]>(type: "double precision[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TableVersions", x => new { x.Name, x.Sex, x.Version });
                });

            migrationBuilder.CreateTable(
                name: "UnPatterns",
                columns: table => new
                {
                    Family = table.Column<string>(type: "text", nullable: false),
                    Sex = table.Column<string>(type: "text", nullable: false),
                    Age = table.Column<int>(type: "integer", nullable: false),
                    Logit = table.Column<double>(type: "double precision", nullable: false),
                    LevelComponent = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_UnPatterns", x => new { x.Family, x.Sex, x.Age });
                });

            migrationBuilder.CreateTable(
                name: "WestFactors",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "text", nullable: false),
                    Level = table.Column<int>(type: "integer", nullable: false),
                    UnderFivePersonYears = table.Column<double>(type: "double precision", nullable: false),
                    F0 = table.Column<double>(type: "double precision", nullable: false),
                    F1 = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_WestFactors", x => new { x.Sex, x.Level });
                });

            migrationBuilder.CreateTable(
                name: "WestTables",
                columns: table => new
                {
                    Sex = table.Column<string>(type: "text", nullable: false),
                    Level = table.Column<int>(type: "integer", nullable: false),
                    Age = table.Column<int[]>(type: "integer[]", nullable: false),
                    Lx = table.Column<double[]>(type: "double precision[]", nullable: false),
                    Ax = table.Column<double[]>(type: "double precision[]", nullable: false)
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
