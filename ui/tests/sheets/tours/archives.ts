import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { openPage, pick } from "../../support/admin";
import { button } from "../../support/screens";
import { expectToSaveOnce, expectToSurviveAccidents, openSheet, type Tour, trySending } from "../trial";

/** A study without a patient id, which is held for review. */
const study = {
  "0020000D": { vr: "UI", Value: ["2.25.1"] },
  "00100010": { vr: "PN", Value: [{ Alphabetic: "Model^Ada" }] },
};

export default {
  sources: ["admin/archives/ArchiveSheet.tsx", "admin/archives/HeldStudies.tsx"],
  async walk({ visitors }) {
    const archive = createServer((request, response) => {
      const { pathname, searchParams } = new URL(request.url ?? "", "http://archive");
      response.setHeader("Content-Type", "application/dicom+json");
      response.end(
        JSON.stringify(pathname === "/studies" && !Number(searchParams.get("offset")) ? [study] : []),
      );
    });
    await once(archive.listen(0, "127.0.0.1").unref(), "listening");
    const url = `http://127.0.0.1:${(archive.address() as AddressInfo).port}`;

    const operator = await visitors.asPersona("operator");
    await openPage(operator, "Archives");
    const sheet = await openSheet(button(operator, "Connect an archive"));
    await sheet.getByLabel("Institution").selectOption({ label: "Northgate Example Hospital" });
    await sheet.getByLabel("DICOMweb address").fill(url);
    await expectToSurviveAccidents(operator);
    // The first reading follows the save, and is a change of its own.
    await expectToSaveOnce(button(sheet, "Test and save"), () =>
      operator.route("**/graphql", (route) =>
        route.request().postData()?.includes("SyncArchive") ? route.continue() : route.fallback(),
      ),
    );
    await expect(operator.getByText("Last read")).toHaveCount(1);

    const officer = await visitors.asPersona("officer");
    await openPage(officer, "Archives");
    const held = officer.getByRole("article", { name: "Ada Model" });
    await pick(await openSheet(button(held, "File it")), "Patient", "Paula Sample");
    await trySending(officer, "File it");
    await expect(held).toBeHidden();
    archive.close();
  },
} satisfies Tour;
