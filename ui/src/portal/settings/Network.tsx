import { Hospital } from "lucide-react";
import { Carers } from "./Carers";

export default function Network() {
  return <Carers relation="inNetwork" kind="INSTITUTION" icon={Hospital} />;
}
