FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source

# Projects first, so that the restore is cached until a dependency changes.
COPY global.json Directory.Build.props Directory.Build.targets Directory.Packages.props .editorconfig ./
COPY src/LifeTableApi/*.csproj src/LifeTableApi/
COPY src/LifeTableApi.Domain/*.csproj src/LifeTableApi.Domain/
COPY src/LifeTableApi.Files/*.csproj src/LifeTableApi.Files/
COPY src/LifeTableApi.Storage/*.csproj src/LifeTableApi.Storage/
RUN dotnet restore src/LifeTableApi --use-current-runtime -p:PublishReadyToRun=true

COPY src/ src/
COPY examples/ examples/
# ReadyToRun compiles ahead of time, which shortens every start.
RUN dotnet publish src/LifeTableApi --no-restore --configuration Release --output /app \
    --use-current-runtime -p:PublishReadyToRun=true

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN mkdir /data && chown $APP_UID /data
COPY --from=build /app /app
WORKDIR /app
USER $APP_UID
ENV ASPNETCORE_HTTP_PORTS=8080 \
    ConnectionStrings__LifeTables="Data Source=/data/lifetables.db"
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=15s --start-period=30s CMD ["dotnet", "/app/LifeTableApi.dll", "healthcheck"]
ENTRYPOINT ["dotnet", "/app/LifeTableApi.dll"]
